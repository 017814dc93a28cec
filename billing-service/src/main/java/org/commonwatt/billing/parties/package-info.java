/** Who sends bills and who gets them: addresses, bank accounts and the rules of billing. */
@NullMarked
package org.commonwatt.billing.parties;

import org.jspecify.annotations.NullMarked;
