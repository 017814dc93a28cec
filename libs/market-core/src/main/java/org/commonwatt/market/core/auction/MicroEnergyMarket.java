package org.commonwatt.market.core.auction;

import java.util.List;

/** The market of Paladin et al. (2021). The marginal offer sets the price, and once any demand is left to the supplier, that offer is the supplier's. */
public record MicroEnergyMarket() implements AuctionDesign {

    @Override
    public Clearing clear(List<BookEntry> book) {
        MeritOrder merit = new MeritOrder(book);
        return new Clearing(merit.traded() ? merit.floor() : null, merit.filled());
    }
}
