/** Runs the market over past readings. */
@NullMarked
package org.commonwatt.market.auctions.replays;

import org.jspecify.annotations.NullMarked;
