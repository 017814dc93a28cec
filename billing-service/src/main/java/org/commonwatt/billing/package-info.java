/** The billing service: from metered energy and cleared trades to bills and the ledger. */
@NullMarked
package org.commonwatt.billing;

import org.jspecify.annotations.NullMarked;
