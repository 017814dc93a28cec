/** The market service: prices, auctions, and what the network can carry. */
@NullMarked
package org.commonwatt.market;

import org.jspecify.annotations.NullMarked;
