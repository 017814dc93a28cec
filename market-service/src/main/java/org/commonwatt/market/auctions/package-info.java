/** The auctions: live in {@code trading}, over the past in {@code replays}, and as stored in {@code results}. */
@NullMarked
package org.commonwatt.market.auctions;

import org.jspecify.annotations.NullMarked;
