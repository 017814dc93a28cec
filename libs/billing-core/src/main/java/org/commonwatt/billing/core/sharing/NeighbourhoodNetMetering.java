package org.commonwatt.billing.core.sharing;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * One agreed price for all that stays in the neighbourhood (Reijnders, 2023).
 *
 * @param internalPrice kept between the period's export and import prices; halfway between them unless given
 */
record NeighbourhoodNetMetering(@Nullable Price internalPrice) implements PeriodMethod, PriceRule {
    @Override
    public Price localPrice(Energy supply, Energy demand, GridPrices grid) {
        return internalPrice == null
                ? grid.midpoint()
                : internalPrice.max(grid.exportPrice()).min(grid.importPrice());
    }

    @Override
    public String rule() {
        return PRO_RATA + "They trade at the community's internal price.";
    }
}
