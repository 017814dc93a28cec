package org.commonwatt.market.core.auction;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.commonwatt.kernel.Side;

/** The uniform-price call auction of Herenčić (2022). The price is the midpoint of the last accepted bid and ask, clamped so that no order left out would have wanted it. */
@Schema(
        description =
                "Bids and offers are matched for as long as they cross. All trade at one price: the midpoint of the last accepted bid and offer, moved if an order that was left out would have wanted it.")
public record DoubleAuction() implements AuctionDesign {

    @Override
    public Clearing clear(List<BookEntry> book) {
        MeritOrder merit = new MeritOrder(book);
        return new Clearing(
                merit.traded()
                        ? merit.worstAccepted(Side.BUY)
                                .midpoint(merit.worstAccepted(Side.SELL))
                                .max(merit.floor())
                                .min(merit.ceiling())
                        : null,
                merit.filled());
    }
}
