/** Standing strategies: how a member's forecast becomes orders. Plain Java. */
@NullMarked
package org.commonwatt.market.bidding;

import org.jspecify.annotations.NullMarked;
