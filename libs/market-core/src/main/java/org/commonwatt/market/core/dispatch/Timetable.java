package org.commonwatt.market.core.dispatch;

import java.util.Arrays;
import org.commonwatt.assets.Battery;

/**
 * What is asked of a store in each period of a horizon.
 *
 * @param usedKwh what a trip takes out of it
 * @param floorKwh what it must hold at the end, for a departure or a reserve
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Timetable(boolean[] pluggedIn, double[] usedKwh, double[] floorKwh) {

    /** Always there, with nothing asked. */
    public static Timetable free(int periods) {
        boolean[] always = new boolean[periods];
        Arrays.fill(always, true);
        return new Timetable(always, new double[periods], new double[periods]);
    }

    /** What it must hold at the end of each period, so that charging at full power can still meet every later floor. */
    double[] required(Battery battery, double hours) {
        double[] required = new double[floorKwh.length];
        double later = 0;
        for (int t = required.length - 1; t >= 0; t--) {
            required[t] = Math.min(battery.mostKwh(), Math.max(floorKwh[t], later));
            later = required[t] + usedKwh[t] - (pluggedIn[t] ? battery.maxKw() * battery.efficiency() * hours : 0);
        }
        return required;
    }

    /** The most that it must hold from each period until it next leaves. {@code afterwardsKwh} is for a stay that outlasts the horizon. */
    double[] mostOfStay(double afterwardsKwh) {
        double[] most = new double[floorKwh.length];
        double later = afterwardsKwh;
        for (int t = most.length - 1; t >= 0; t--) {
            most[t] = pluggedIn[t] ? Math.max(floorKwh[t], later) : 0;
            later = most[t];
        }
        return most;
    }
}
