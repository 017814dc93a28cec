package org.commonwatt.market.core.forecast;

import java.util.function.IntToDoubleFunction;

/** What a series did at the same time on earlier days. */
final class Baselines {

    private Baselines() {}

    static double latest(double[] past, Horizon.Lags lags) {
        for (int place : lags.places()) {
            if (!Double.isNaN(past[place])) {
                return past[place];
            }
        }
        return Double.NaN;
    }

    /** Each day counts {@code fading} times as much as the one after it, and a day of the other kind {@code unlike} times as much. */
    static double mean(double[] past, Horizon.Lags lags, double fading, double unlike) {
        double latest = latest(past, lags);
        double sum = 0;
        double weights = 0;
        double weight = 1;
        for (int i = 0; i < lags.places().length; i++) {
            double value = past[lags.places()[i]];
            if (!Double.isNaN(value)) {
                double counted = lags.alike()[i] ? weight : weight * unlike;
                sum += counted * (value - latest);
                weights += counted;
            }
            weight *= fading;
        }
        // Measured from the latest value, so that days which agree give exactly that.
        return latest + (weights == 0 ? 0 : sum / weights);
    }

    /** By how much the latest periods were above what was expected of them, the last counting most. */
    static double surprise(double[] past, IntToDoubleFunction expected) {
        double sum = 0;
        double weights = 0;
        for (int back = 1; back <= Math.min(Horizon.RECENT, past.length); back++) {
            double difference = past[past.length - back] - expected.applyAsDouble(-back);
            if (!Double.isNaN(difference)) {
                sum += difference / (1 << back);
            }
            weights += 1.0 / (1 << back);
        }
        return weights == 0 ? 0 : sum / weights;
    }
}
