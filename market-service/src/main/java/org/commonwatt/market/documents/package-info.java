/** Storage for the market's small versioned documents. */
@NullMarked
package org.commonwatt.market.documents;

import org.jspecify.annotations.NullMarked;
