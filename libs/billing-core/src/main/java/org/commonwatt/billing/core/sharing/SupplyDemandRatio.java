package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * The price of Long et al. (2018), on metered quantities: the import price when supply is scarce, falling to the export
 * price plus the compensation once supply covers demand.
 *
 * <p>The paper's buying and selling prices are what members pay on average when shared energy has this price and the
 * rest has the supplier's.
 *
 * @param compensation moves gain from buyers to sellers; in each period it is capped at import less export price
 */
public record SupplyDemandRatio(Price compensation) implements PeriodMethod, PriceRule {
    public SupplyDemandRatio(@Nullable Price compensation) {
        this.compensation = requireNonNullElse(compensation, Price.ZERO);
        if (this.compensation.compareTo(Price.ZERO) < 0) {
            throw new IllegalArgumentException("compensation must not be negative");
        }
    }

    @Override
    public Price localPrice(Energy supply, Energy demand, GridPrices grid) {
        BigDecimal ceiling = grid.importPrice().perKwh();
        BigDecimal floor = floor(grid);
        if (supply.compareTo(demand) >= 0 || floor.signum() == 0) {
            return new Price(floor);
        }
        BigDecimal weighted = ceiling.subtract(floor).multiply(supply.kwh()).add(floor.multiply(demand.kwh()));
        return Price.quotient(floor.multiply(ceiling).multiply(demand.kwh()), weighted);
    }

    /** Below zero the curve has a pole, so such a period is left to the suppliers. */
    @Override
    public boolean applies(GridPrices grid) {
        return PriceRule.super.applies(grid) && floor(grid).signum() >= 0;
    }

    @Override
    public String rule() {
        return PRO_RATA + "The price falls from the import price to the export price plus " + compensation
                + " as the surplus rises to meet the need.";
    }

    private BigDecimal floor(GridPrices grid) {
        return grid.exportPrice()
                .perKwh()
                .add(compensation.perKwh())
                .min(grid.importPrice().perKwh());
    }
}
