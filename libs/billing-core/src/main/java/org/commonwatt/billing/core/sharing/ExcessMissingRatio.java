package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * The price of Herenčić (2022): buyers get the part of the margin that supply is of demand.
 */
record ExcessMissingRatio(
        @Schema(
                description =
                        "The time over which supply is compared with demand: each `interval`, or the whole `billing-period`. It sets only the price, never the energy shared.",
                defaultValue = ExcessMissingRatio.DEFAULT_OVER)
        RatioSpan over)
        implements SharingMethod {

    static final String DEFAULT_OVER = "interval";

    /** Over what time. */
    enum RatioSpan {
        INTERVAL,
        BILLING_PERIOD
    }

    ExcessMissingRatio(@Nullable RatioSpan over) {
        this.over = requireNonNullElse(over, Names.parse(RatioSpan.class, DEFAULT_OVER));
    }

    @Override
    public Sharing start(Surroundings surroundings) {
        if (over == RatioSpan.INTERVAL) {
            return (PriceRule) ExcessMissingRatio::price;
        }
        long[] supplyAndDemand = new long[2];
        surroundings
                .survey()
                .accept(positions -> positions.all().forEach(position -> {
                    supplyAndDemand[0] += position.exported().milliwattHours();
                    supplyAndDemand[1] += position.imported().milliwattHours();
                }));
        return (PriceRule)
                (supply, demand, grid) -> price(new Energy(supplyAndDemand[0]), new Energy(supplyAndDemand[1]), grid);
    }

    @Override
    public Message rule() {
        return PriceRule.ruleWith(
                over == RatioSpan.INTERVAL
                        ? Message.of("bill.rule.ratio-of-period")
                        : Message.of("bill.rule.ratio-of-bill"));
    }

    private static Price price(Energy supply, Energy demand, GridPrices grid) {
        Money buyersGain = grid.importPrice().minus(grid.exportPrice()).times(supply.min(demand));
        return Price.quotient(grid.importPrice().times(demand).minus(buyersGain).amount(), demand.kwh());
    }
}
