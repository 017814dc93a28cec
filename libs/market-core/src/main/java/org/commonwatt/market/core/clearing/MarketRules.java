package org.commonwatt.market.core.clearing;

import java.util.Map;
import org.commonwatt.market.core.auction.AuctionDesign;
import org.commonwatt.market.core.auction.DoubleAuction;
import org.commonwatt.market.core.bidding.LimitPrices;
import org.commonwatt.market.core.bidding.Strategy;

/** How a community's book is filled and cleared. {@code strategies} are by member, for those who chose their own. */
public record MarketRules(AuctionDesign design, Strategy usual, Map<String, Strategy> strategies) {

    public static final MarketRules DEFAULTS = new MarketRules(new DoubleAuction(), LimitPrices.USUAL, Map.of());

    Strategy strategyOf(String memberId) {
        return strategies.getOrDefault(memberId, usual);
    }
}
