package org.commonwatt.market.auctions.trading;

import static java.util.Objects.requireNonNullElse;

import org.commonwatt.assets.Bounds;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.market.core.auction.AuctionDesign;
import org.commonwatt.market.core.bidding.Strategy;
import org.commonwatt.market.core.clearing.MarketRules;
import org.jspecify.annotations.Nullable;

/**
 * How a community's market runs.
 *
 * @param gateClosureMinutes how long before its period an auction clears; 5 unless given
 * @param design the double auction unless given
 * @param strategy of members who choose none; their supplier's prices unless given
 * @param signalBands of the household signal, whose price then includes theirs. Unless given, only its colours have bands, from the size of the community
 */
public record MarketSettings(
        Integer gateClosureMinutes,
        AuctionDesign design,
        Strategy strategy,
        @Nullable LoadBands signalBands) {

    static final MarketSettings DEFAULTS = new MarketSettings(null, null, null, null);

    public MarketSettings(
            @Nullable Integer gateClosureMinutes,
            @Nullable AuctionDesign design,
            @Nullable Strategy strategy,
            @Nullable LoadBands signalBands) {
        this.gateClosureMinutes = (int) Bounds.within(
                "gateClosureMinutes",
                (double) requireNonNullElse(gateClosureMinutes, Market.DEFAULT_GATE_CLOSURE_MINUTES),
                0,
                720);
        this.design = requireNonNullElse(design, MarketRules.DEFAULTS.design());
        this.strategy = requireNonNullElse(strategy, MarketRules.DEFAULTS.usual());
        this.signalBands = signalBands;
    }
}
