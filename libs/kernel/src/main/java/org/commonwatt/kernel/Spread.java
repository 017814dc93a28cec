package org.commonwatt.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How uneven some values are (Reijnders, 2023).
 *
 * @param medianDeviation the median distance from the median
 * @param gini null, as is {@code peakToAverage}, unless the mean is over a tenth of the mean magnitude. Both lose their meaning near zero
 */
public record Spread(
        double least,
        double median,
        double most,
        double mean,
        double standardDeviation,
        double medianDeviation,
        @Nullable Double gini,
        @Nullable Double peakToAverage) {
    /** Of at least one value. */
    public static Spread of(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int count = sorted.length;
        double mean = Arrays.stream(sorted).sum() / count;
        double median = median(sorted);
        boolean defined = mean > 0.1 * Arrays.stream(sorted).map(Math::abs).sum() / count;
        return new Spread(
                sorted[0],
                median,
                sorted[count - 1],
                mean,
                Math.sqrt(Arrays.stream(sorted)
                                .map(value -> (value - mean) * (value - mean))
                                .sum()
                        / count),
                median(Arrays.stream(sorted)
                        .map(value -> Math.abs(value - median))
                        .sorted()
                        .toArray()),
                defined
                        ? IntStream.range(0, count)
                                        .mapToDouble(i -> (2.0 * i + 1 - count) * sorted[i])
                                        .sum()
                                / count
                                / count
                                / mean
                        : null,
                defined ? Math.max(-sorted[0], sorted[count - 1]) / mean : null);
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
