/** The double-entry ledger. */
@NullMarked
package org.commonwatt.billing.ledger;

import org.jspecify.annotations.NullMarked;
