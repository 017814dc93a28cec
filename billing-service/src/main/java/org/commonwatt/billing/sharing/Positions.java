package org.commonwatt.billing.sharing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * All positions of one period, in order of meter id, which decides who gets an odd milliwatt-hour.
 *
 * @param auctionPrice absent when the period's auction traded nothing
 */
public record Positions(List<Position> all, @Nullable Price auctionPrice) {
    /** Something of each position, in milliwatt-hours. */
    long[] each(Function<Position, Energy> energy) {
        long[] values = new long[all.size()];
        Arrays.setAll(values, i -> energy.apply(all.get(i)).milliwattHours());
        return values;
    }
}
