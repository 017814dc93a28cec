package org.commonwatt.billing.core.sharing;

import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * One agreed price for all that stays in the neighbourhood (Reijnders, 2023).
 */
record NeighbourhoodNetMetering(
        @Schema(
                description =
                        "The agreed price of shared energy. In each period it is kept between the export and import prices. It is halfway between them unless given.")
        @Nullable
        Price internalPrice)
        implements PeriodMethod, PriceRule {
    @Override
    public Price localPrice(Energy supply, Energy demand, GridPrices grid) {
        return internalPrice == null
                ? grid.midpoint()
                : internalPrice.max(grid.exportPrice()).min(grid.importPrice());
    }

    @Override
    public Message rule() {
        return PriceRule.ruleWith(Message.of("bill.rule.internal-price"));
    }
}
