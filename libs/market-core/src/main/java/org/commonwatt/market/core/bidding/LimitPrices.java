package org.commonwatt.market.core.bidding;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** Buys and sells at fixed limits. One that is left out is the supplier's price. */
@Schema(description = "Bids for the whole forecast need, or offers the whole forecast surplus, at a fixed limit.")
public record LimitPrices(
        @Schema(description = "The most that the member pays a neighbour. Their supplier's import price unless given.")
        @Nullable
        Price buyPrice,

        @Schema(
                description =
                        "The least that the member takes from a neighbour. Their supplier's export price unless given.")
        @Nullable
        Price sellPrice)
        implements Strategy {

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
