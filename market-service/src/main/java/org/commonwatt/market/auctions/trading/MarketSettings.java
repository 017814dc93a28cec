package org.commonwatt.market.auctions.trading;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.assets.Bounds;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.market.core.auction.AuctionDesign;
import org.commonwatt.market.core.bidding.Strategy;
import org.commonwatt.market.core.clearing.MarketRules;
import org.jspecify.annotations.Nullable;

/** How a community's market runs. */
public record MarketSettings(
        @Schema(
                description = "How long before its period an auction stops taking orders and clears, from 0 to 720.",
                defaultValue = "" + MarketSettings.DEFAULT_GATE_CLOSURE_MINUTES)
        Integer gateClosureMinutes,

        @Schema(description = "How orders are matched and priced. `double-auction` unless given.")
        AuctionDesign design,

        @Schema(
                description =
                        "How orders are made for members who place none and have chosen no strategy. Unless given, `limit-prices` at their supplier's prices.")
        Strategy strategy,

        @Schema(
                description =
                        "Bands of the community's load, which set the colour of the household signal and add their prices to its price. Unless given, the colours follow bands that are scaled to the number of homes, and no price is added.")
        @Nullable
        LoadBands signalBands) {
    static final int DEFAULT_GATE_CLOSURE_MINUTES = 5;

    static final MarketSettings DEFAULTS = new MarketSettings(null, null, null, null);

    public MarketSettings(
            @Nullable Integer gateClosureMinutes,
            @Nullable AuctionDesign design,
            @Nullable Strategy strategy,
            @Nullable LoadBands signalBands) {
        this.gateClosureMinutes = (int) Bounds.within(
                "gateClosureMinutes",
                (double) requireNonNullElse(gateClosureMinutes, DEFAULT_GATE_CLOSURE_MINUTES),
                0,
                720);
        this.design = requireNonNullElse(design, MarketRules.DEFAULTS.design());
        this.strategy = requireNonNullElse(strategy, MarketRules.DEFAULTS.usual());
        this.signalBands = signalBands;
    }
}
