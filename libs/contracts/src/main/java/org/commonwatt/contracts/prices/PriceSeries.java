package org.commonwatt.contracts.prices;

import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * A price for each period of a range, where there is one.
 *
 * @param version of the latest upload that has a part in it
 */
public record PriceSeries(int version, PeriodRange range, List<@Nullable Price> prices) {
    public @Nullable Price at(Instant start) {
        int index = range.indexOf(start);
        return index >= 0 && index < prices.size() ? prices.get(index) : null;
    }
}
