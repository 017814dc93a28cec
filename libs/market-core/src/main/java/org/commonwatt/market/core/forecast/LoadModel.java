package org.commonwatt.market.core.forecast;

import java.util.Arrays;

/** Ways to forecast what a home uses. */
public enum LoadModel {
    /** The same time on the latest day that has it. */
    YESTERDAY,

    /** The mean of the working days, or of the weekend days, of the last two weeks. */
    LIKE_DAYS,

    /** A mean of the last two weeks that favours recent and like days, moved by how the last four periods have run. */
    ADAPTIVE;

    private static final double FADING = 0.9;
    private static final double UNLIKE_DAY = 0.6;

    /** The part of the latest surprise that carries on, and the hours in which that falls by a factor of e. */
    private static final double CARRIED = 0.7;

    private static final double CARRIED_HOURS = 2.5;

    /** For each target. */
    public double[] forecast(double[] past, Horizon horizon) {
        double surprise = this == ADAPTIVE
                ? Baselines.surprise(past, recent -> Baselines.mean(past, horizon.byClock(recent), FADING, UNLIKE_DAY))
                : 0;
        double[] values = new double[horizon.targets().count()];
        Arrays.setAll(values, t -> switch (this) {
            case YESTERDAY -> Baselines.latest(past, horizon.byClock(t));
            case LIKE_DAYS -> Baselines.mean(past, horizon.byClock(t), 1, 0);
            case ADAPTIVE ->
                Math.max(
                        0,
                        Baselines.mean(past, horizon.byClock(t), FADING, UNLIKE_DAY)
                                + CARRIED * surprise * Math.exp(-horizon.hoursAhead(t) / CARRIED_HOURS));
        });
        return values;
    }
}
