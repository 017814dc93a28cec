/** Cleared auctions and network status, as stored and as published. */
@NullMarked
package org.commonwatt.market.auctions.results;

import org.jspecify.annotations.NullMarked;
