/** Bills as they are stored and as households read them. */
@NullMarked
package org.commonwatt.billing.bills;

import org.jspecify.annotations.NullMarked;
