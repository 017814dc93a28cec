/** Standing strategies: how a member's forecast becomes orders. Plain Java. */
@NullMarked
package org.commonwatt.market.core.bidding;

import org.jspecify.annotations.NullMarked;
