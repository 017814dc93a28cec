package org.commonwatt.market.core.dispatch;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What each further kWh of a flow costs, as a staircase over its power. */
final class CostCurve {

    /** So dear that a limit is broken only where nothing can keep it. */
    private static final double BEYOND_LIMIT = 1e4;

    private static final int FLATTENING_STEPS = 32;

    private final double[] breakpoints;
    private final double[] slopes;

    /** The breakpoints rise, and there is one more slope. */
    CostCurve(double[] breakpoints, double[] slopes) {
        this.breakpoints = breakpoints;
        this.slopes = slopes;
    }

    static CostCurve prices(double importPrice, double exportPrice) {
        return importPrice == exportPrice
                ? new CostCurve(new double[0], new double[] {importPrice})
                : new CostCurve(new double[] {0}, new double[] {exportPrice, importPrice});
    }

    /** Both limits are magnitudes, and may be infinite. */
    static CostCurve limits(double maxImportKw, double maxExportKw) {
        return new CostCurve(new double[] {-maxExportKw, maxImportKw}, new double[] {-BEYOND_LIMIT, 0, BEYOND_LIMIT});
    }

    /** The square of the power by chords, over the span of a profile and zero, which flattening never leaves. Its steepest slope is about {@code weight}. */
    static CostCurve square(double[] profileKw, double weight) {
        double lowest = Math.min(0, Arrays.stream(profileKw).min().orElse(0));
        double highest = Math.max(0.1, Arrays.stream(profileKw).max().orElse(0));
        double wanted = (highest - lowest) / FLATTENING_STEPS;
        double decade = Math.pow(10, Math.floor(Math.log10(wanted)));
        double step = decade * (wanted >= 5 * decade ? 5 : wanted >= 2 * decade ? 2 : 1);
        int first = (int) Math.floor(lowest / step);
        double[] breakpoints = IntStream.rangeClosed(first, (int) Math.ceil(highest / step))
                .mapToDouble(i -> i * step)
                .toArray();
        double scale = weight / Math.max(highest, -lowest);
        double[] slopes = IntStream.rangeClosed(0, breakpoints.length)
                .mapToDouble(i -> scale * (first + i - 0.5) * step)
                .toArray();
        // What must be charged may still lift a flow beyond the span, where the square goes on getting steeper.
        return new CostCurve(breakpoints, slopes)
                .plus(new CostCurve(
                        DoubleStream.of(1.25, 1.5, 2, 3, 5, 9, 17)
                                .map(times -> times * breakpoints[breakpoints.length - 1])
                                .toArray(),
                        DoubleStream.of(0, 0.37, 0.75, 1.5, 3, 6, 12, 24)
                                .map(more -> more * scale * highest)
                                .toArray()));
    }

    CostCurve plus(CostCurve other) {
        double[] all = DoubleStream.concat(Arrays.stream(breakpoints), Arrays.stream(other.breakpoints))
                .filter(Double::isFinite)
                .map(kw -> kw + 0.0)
                .sorted()
                .distinct()
                .toArray();
        return new CostCurve(
                all,
                IntStream.rangeClosed(0, all.length)
                        .mapToDouble(i -> i == 0 ? -Double.MAX_VALUE : all[i - 1])
                        .map(from -> slopeAbove(from) + other.slopeAbove(from))
                        .toArray());
    }

    double slopeAbove(double kw) {
        int step = 0;
        while (step < breakpoints.length && breakpoints[step] <= kw) {
            step++;
        }
        return slopes[step];
    }

    /** Both ends, and the breakpoints between them. */
    double[] corners(double fromKw, double toKw) {
        return DoubleStream.concat(
                        DoubleStream.of(fromKw, toKw),
                        Arrays.stream(breakpoints).filter(kw -> kw > fromKw && kw < toKw))
                .sorted()
                .distinct()
                .toArray();
    }
}
