package org.commonwatt.market.clearing;

import java.util.Map;
import org.commonwatt.market.auction.AuctionDesign;
import org.commonwatt.market.auction.DoubleAuction;
import org.commonwatt.market.bidding.LimitPrices;
import org.commonwatt.market.bidding.Strategy;

/** How a community's book is filled and cleared. {@code strategies} are by member, for those who chose their own. */
public record MarketRules(AuctionDesign design, Strategy usual, Map<String, Strategy> strategies) {

    public static final MarketRules DEFAULTS = new MarketRules(new DoubleAuction(), LimitPrices.USUAL, Map.of());

    Strategy strategyOf(String memberId) {
        return strategies.getOrDefault(memberId, usual);
    }
}
