/** The arithmetic of clearing an order book. Plain Java. */
@NullMarked
package org.commonwatt.market.core.auction;

import org.jspecify.annotations.NullMarked;
