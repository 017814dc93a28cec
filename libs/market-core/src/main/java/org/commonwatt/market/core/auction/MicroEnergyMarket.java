package org.commonwatt.market.core.auction;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;

/** The market of Paladin et al. (2021). The marginal offer sets the price, and once any demand is left to the supplier, that offer is the supplier's. */
@Schema(
        description =
                "Orders are matched as in the double auction, and all trade at the price of the last accepted offer. If demand is left over, the price rises to the best bid that was left out.")
public record MicroEnergyMarket() implements AuctionDesign {

    @Override
    public Clearing clear(List<BookEntry> book) {
        MeritOrder merit = new MeritOrder(book);
        return new Clearing(merit.traded() ? merit.floor() : null, merit.filled());
    }
}
