package org.commonwatt.market.core.forecast;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;

/** Observations or forecasts of the weather at instants, between which it is taken to change evenly. */
public final class Weather {

    /** Values further apart say nothing of the time between them. */
    private static final Duration LONGEST_GAP = Duration.ofHours(3);

    /** What is recorded. */
    public enum Quantity {
        /** In °C. */
        TEMPERATURE,
        /** Global, on the horizontal, in W/m². */
        IRRADIANCE,
        /** In m/s. */
        WIND_SPEED
    }

    private final Map<Quantity, NavigableMap<Instant, Double>> values = new EnumMap<>(Quantity.class);

    public void add(Quantity quantity, Instant time, double value) {
        values.computeIfAbsent(quantity, key -> new TreeMap<>()).put(time, value);
    }

    /** In the middle of each period. */
    public double[] over(Quantity quantity, PeriodRange range) {
        return IntStream.range(0, range.count())
                .mapToDouble(
                        i -> at(quantity, range.startOf(i).plus(range.length().dividedBy(2))))
                .toArray();
    }

    private double at(Quantity quantity, Instant time) {
        NavigableMap<Instant, Double> series = values.getOrDefault(quantity, Collections.emptyNavigableMap());
        Map.Entry<Instant, Double> before = series.floorEntry(time);
        Map.Entry<Instant, Double> after = series.ceilingEntry(time);
        if (before == null
                || after == null
                || Duration.between(before.getKey(), after.getKey()).compareTo(LONGEST_GAP) > 0) {
            return Double.NaN;
        }
        long span =
                Math.max(1, Duration.between(before.getKey(), after.getKey()).toSeconds());
        return before.getValue()
                + (after.getValue() - before.getValue())
                        * Duration.between(before.getKey(), time).toSeconds()
                        / span;
    }
}
