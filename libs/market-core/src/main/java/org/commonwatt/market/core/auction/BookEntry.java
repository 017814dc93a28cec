package org.commonwatt.market.core.auction;

import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/** An order, and the prices at which the grid stands behind it, if its member has a tariff. */
public record BookEntry(Order order, @Nullable GridPrices grid) {
    /** Nobody pays a neighbour more, or takes less from one, than the grid would. */
    Price limit() {
        if (grid == null) {
            return order.price();
        }
        return order.side() == Side.BUY
                ? order.price().min(grid.importPrice())
                : order.price().max(grid.exportPrice());
    }
}
