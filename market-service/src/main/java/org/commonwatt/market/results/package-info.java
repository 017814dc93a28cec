/** Cleared auctions and network status, as stored and as published. */
@NullMarked
package org.commonwatt.market.results;

import org.jspecify.annotations.NullMarked;
