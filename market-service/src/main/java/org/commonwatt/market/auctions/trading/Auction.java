package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.jspecify.annotations.Nullable;

/** The auction of one period. */
record Auction(
        Instant start,
        Instant end,

        @Schema(description = "`closed` is past its gate but not cleared.")
        State state,

        Instant gateClosesAt,
        @Nullable Instant clearedAt,

        @Schema(description = "The replay that it comes from; null if live.") @Nullable
        Integer replay,

        @Schema(description = "Null when nothing was traded.") @Nullable
        Price price,

        @Schema(description = "Between members only.") Energy tradedKwh,
        Energy curtailedKwh,

        @Schema(description = "A household sees only its own.")
        List<AuctionOrder> orders) {

    enum State {
        OPEN,
        CLOSED,
        CLEARED
    }

    /** Once cleared, {@code kwh} is the sum of the three parts that follow it, unless the rest lapsed. */
    record AuctionOrder(
            String id,
            String meterId,
            Side side,
            Price price,
            Energy kwh,

            @Schema(description = "Traded with other members.")
            Energy filledKwh,

            @Schema(description = "Left to the member's supplier.")
            Energy gridKwh,

            @Schema(description = "Given up for the network.")
            Energy curtailedKwh,

            @Schema(description = "Of what was filled, where that is not the auction's price.") @Nullable
            Price filledPrice,

            @Schema(description = "Null until it has cleared.")
            OrderOutcome.@Nullable Reason reason) {

        static AuctionOrder waiting(Order order) {
            return new AuctionOrder(
                    order.id(),
                    order.meterId(),
                    order.side(),
                    order.price(),
                    order.energy(),
                    Energy.ZERO,
                    Energy.ZERO,
                    Energy.ZERO,
                    null,
                    null);
        }

        static AuctionOrder of(OrderOutcome outcome) {
            Order order = outcome.order();
            return new AuctionOrder(
                    order.id(),
                    order.meterId(),
                    order.side(),
                    order.price(),
                    order.energy(),
                    outcome.filled(),
                    outcome.toGrid(),
                    outcome.curtailed(),
                    outcome.ownPrice(),
                    outcome.reason());
        }
    }
}
