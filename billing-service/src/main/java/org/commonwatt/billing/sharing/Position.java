package org.commonwatt.billing.sharing;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Side;

/**
 * One meter in one period. Both registers count: a meter that imported and exported is a buyer and a seller.
 *
 * @param clearedPurchase what it bought from neighbours in the period's auction
 */
public record Position(Energy imported, Energy exported, GridPrices grid, Energy clearedPurchase, Energy clearedSale) {
    public Position(Energy imported, Energy exported, GridPrices grid) {
        this(imported, exported, grid, Energy.ZERO, Energy.ZERO);
    }

    public Energy metered(Side side) {
        return side == Side.BUY ? imported : exported;
    }

    Energy cleared(Side side) {
        return side == Side.BUY ? clearedPurchase : clearedSale;
    }
}
