package org.commonwatt.market.core.auction;

import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * The local trades of one auction.
 *
 * @param price absent when nothing was traded
 * @param filled for each entry of the book, in its order
 * @param ownPrices likewise, where orders do not all trade at {@code price}
 */
public record Clearing(
        @Nullable Price price,
        List<Energy> filled,
        @Nullable List<Price> ownPrices) {

    Clearing(@Nullable Price price, List<Energy> filled) {
        this(price, filled, null);
    }
}
