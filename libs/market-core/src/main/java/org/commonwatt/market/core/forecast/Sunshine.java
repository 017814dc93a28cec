package org.commonwatt.market.core.forecast;

import java.util.function.Function;
import org.commonwatt.kernel.PeriodRange;

/**
 * Something that solar output is in proportion to, for each period of a horizon's past and for each target.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Sunshine(double[] past, double[] targets) {

    public static Sunshine of(Horizon horizon, Function<PeriodRange, double[]> series) {
        return new Sunshine(series.apply(horizon.past()), series.apply(horizon.targets()));
    }
}
