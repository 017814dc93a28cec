/** Money that has moved: payments, balances, and the SEPA files that order them. */
@NullMarked
package org.commonwatt.billing.payments;

import org.jspecify.annotations.NullMarked;
