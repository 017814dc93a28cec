package org.commonwatt.market.core.forecast;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Ways to forecast what panels make. Where its weather is not known, each of the last two gives way to {@link #RECENT_DAYS}. */
public enum SolarModel {
    /** The same time on the latest day that has it. */
    YESTERDAY,

    /** A mean of the last two weeks that favours recent days, scaled by how the last four periods have run. */
    RECENT_DAYS,

    /** The irradiance, times what the panels made of it at that time of day in the last two weeks (after Norbu, 2023). */
    WEATHER,

    /** The same with the output of a {@link SolarNetwork} in place of the irradiance. */
    LEARNED;

    private static final double FADING = 0.85;
    private static final double CARRIED = 0.9;
    private static final double CARRIED_HOURS = 5;

    /** For each target. */
    public double[] forecast(double[] past, Horizon horizon, Sunshine sunshine) {
        double[] values = new double[horizon.targets().count()];
        if (this == YESTERDAY) {
            Arrays.setAll(values, t -> Baselines.latest(past, horizon.bySun(t)));
            return values;
        }
        IntToDoubleFunction usual = t -> Baselines.mean(past, horizon.bySun(t), FADING, 1);
        IntToDoubleFunction bySun = t -> this == RECENT_DAYS
                ? Double.NaN
                : (t < 0 ? sunshine.past()[past.length + t] : sunshine.targets()[t])
                        * ratio(past, sunshine.past(), horizon.bySun(t));
        double peak = Arrays.stream(past).filter(kw -> !Double.isNaN(kw)).max().orElse(0);
        double overUsual = relativeSurprise(past, usual, peak);
        double overSun = relativeSurprise(past, bySun, peak);
        Arrays.setAll(values, t -> {
            double carried = CARRIED * Math.exp(-horizon.hoursAhead(t) / CARRIED_HOURS);
            double fromWeather = bySun.applyAsDouble(t);
            // Only the weather itself, and no surprise, may promise more than the panels have lately made.
            return Double.isNaN(fromWeather)
                    ? Math.min(peak, usual.applyAsDouble(t) * (1 + carried * overUsual))
                    : Math.min(Math.max(peak, fromWeather), fromWeather * (1 + carried * overSun));
        });
        return values;
    }

    /** Near dawn and dusk a ratio means little, so a tenth of the peak is added below the line. */
    private static double relativeSurprise(double[] past, IntToDoubleFunction expected, double peak) {
        double level = past.length == 0 ? Double.NaN : expected.applyAsDouble(-1);
        return level >= 0 && peak > 0 ? Math.max(-1, Baselines.surprise(past, expected) / (level + 0.1 * peak)) : 0;
    }

    private static double ratio(double[] made, double[] sunshine, Horizon.Lags lags) {
        double output = 0;
        double input = Double.NaN;
        for (int place : lags.places()) {
            if (!Double.isNaN(made[place] + sunshine[place])) {
                output += made[place];
                input = (Double.isNaN(input) ? 0 : input) + sunshine[place];
            }
        }
        return input > 0 ? output / input : Double.NaN;
    }
}
