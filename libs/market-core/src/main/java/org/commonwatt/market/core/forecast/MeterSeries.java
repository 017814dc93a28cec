package org.commonwatt.market.core.forecast;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What a meter's home uses and makes in successive periods, in kWh and without its batteries. Where generation is not measured, these are its import and its export.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MeterSeries(double[] load, double[] generation) {

    /** {@code generation} may be unknown throughout. */
    public static MeterSeries of(double[] net, double[] generation) {

        MeterSeries series = new MeterSeries(new double[net.length], new double[net.length]);
        for (int t = 0; t < net.length; t++) {
            series.generation[t] = Math.max(Double.isNaN(generation[t]) ? 0 : generation[t], -net[t]);
            series.load[t] = net[t] + series.generation[t];
        }
        return series;
    }

    public double net(int period) {
        return load[period] - generation[period];
    }

    /** Fills its own unknown periods from another. */
    public MeterSeries orElse(Supplier<MeterSeries> other) {
        int[] unknown = IntStream.range(0, load.length)
                .filter(t -> Double.isNaN(net(t)))
                .toArray();
        MeterSeries source = unknown.length == 0 ? this : other.get();
        for (int t : unknown) {
            load[t] = source.load[t];
            generation[t] = source.generation[t];
        }
        return this;
    }

    public MeterSeries slice(int from, int to) {
        return new MeterSeries(Arrays.copyOfRange(load, from, to), Arrays.copyOfRange(generation, from, to));
    }

    /** As it would have been without a generator that made so much in each period. */
    MeterSeries without(double[] kwh) {
        return of(
                IntStream.range(0, kwh.length).mapToDouble(t -> net(t) + kwh[t]).toArray(),
                IntStream.range(0, kwh.length)
                        .mapToDouble(t -> Math.max(0, generation[t] - kwh[t]))
                        .toArray());
    }
}
