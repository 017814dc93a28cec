package org.commonwatt.market.core.bidding;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** Buys and sells at fixed limits. One that is left out is the supplier's price. */
public record LimitPrices(
        @Nullable Price buyPrice, @Nullable Price sellPrice) implements Strategy {

    /** At any price that is no worse than the supplier's. */
    public static final Strategy USUAL = new LimitPrices(null, null);

    @Override
    public List<Block> bids(Expectation need) {
        return need.whole(requireNonNullElse(buyPrice, need.grid().importPrice()));
    }

    @Override
    public List<Block> offers(Expectation surplus) {
        return surplus.whole(requireNonNullElse(sellPrice, surplus.grid().exportPrice()));
    }
}
