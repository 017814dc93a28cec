package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * The price of Herenčić (2022): buyers get the part of the margin that supply is of demand.
 *
 * @param over the time over which that ratio is taken; each interval unless given. It sets only the price, never the energy.
 */
record ExcessMissingRatio(RatioSpan over) implements SharingMethod {
    /** Over what time. */
    enum RatioSpan {
        INTERVAL,
        BILLING_PERIOD
    }

    ExcessMissingRatio(@Nullable RatioSpan over) {
        this.over = requireNonNullElse(over, RatioSpan.INTERVAL);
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
    public String rule() {
        return PriceRule.PRO_RATA + "The price falls from the import price to the export price as the surplus of the "
                + (over == RatioSpan.INTERVAL ? "period" : "whole bill") + " rises to meet the need.";
    }

    private static Price price(Energy supply, Energy demand, GridPrices grid) {
        Money buyersGain = grid.importPrice().minus(grid.exportPrice()).times(supply.min(demand));
        return Price.quotient(grid.importPrice().times(demand).minus(buyersGain).amount(), demand.kwh());
    }
}
