package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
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
 */
public record SupplyDemandRatio(
        @Schema(
                description =
                        "What sellers get above the export price once supply covers demand, so it moves gain from buyers to sellers. Not negative. In each period it is capped at the import price less the export price.",
                defaultValue = SupplyDemandRatio.DEFAULT_COMPENSATION)
        Price compensation)
        implements PeriodMethod, PriceRule {

    static final String DEFAULT_COMPENSATION = "0";

    public SupplyDemandRatio(@Nullable Price compensation) {
        this.compensation = requireNonNullElse(compensation, Price.of(DEFAULT_COMPENSATION));
        if (this.compensation.compareTo(Price.ZERO) < 0) {
            throw new Objection(Message.of("sharing.compensation-negative"));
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
    public Message rule() {
        return PriceRule.ruleWith(Message.of("bill.rule.supply-demand-ratio").with("compensation", compensation));
    }

    private BigDecimal floor(GridPrices grid) {
        return grid.exportPrice()
                .perKwh()
                .add(compensation.perKwh())
                .min(grid.importPrice().perKwh());
    }
}
