/** The live market: orders, gates and the scheduler that closes them. */
@NullMarked
package org.commonwatt.market.auctions.trading;

import org.jspecify.annotations.NullMarked;
