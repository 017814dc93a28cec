package org.commonwatt.billing.sharing;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;

/** Halfway between the import and export prices, so that buyers and sellers gain alike. */
public record MidMarket() implements PriceRule {
    @Override
    public Price localPrice(Energy supply, Energy demand, GridPrices grid) {
        return grid.importPrice().midpoint(grid.exportPrice());
    }
}
