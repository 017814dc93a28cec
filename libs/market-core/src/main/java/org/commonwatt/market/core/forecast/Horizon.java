package org.commonwatt.market.core.forecast;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;

/** The periods to be forecast, and for each the periods of the past that are at the same time of day. It names none that has not ended. */
public final class Horizon {

    public static final int DAYS_BACK = 14;

    /** So many of the latest periods show how today is running. */
    static final int RECENT = 4;

    /** Places in the past, latest first, and whether each is on the same kind of day: a working day, or the weekend. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Lags(int[] places, boolean[] alike) {}

    private final PeriodRange past;
    private final PeriodRange targets;
    private final List<Lags> byClock = new ArrayList<>();
    private final List<Lags> bySun = new ArrayList<>();

    /** People follow the local clock, and the sun does not. */
    public Horizon(PeriodRange past, PeriodRange targets, ZoneId zone) {
        this.past = past;
        this.targets = targets;
        for (int t = -RECENT; t < targets.count(); t++) {
            byClock.add(lags(startOf(t).atZone(zone)));
            bySun.add(lags(startOf(t).atZone(ZoneOffset.UTC)));
        }
    }

    /** What is known of the past when a forecast for the targets is made at an instant. */
    public static PeriodRange pastFor(PeriodCalendar calendar, PeriodRange targets, Instant now) {
        Instant end = calendar.periodAt(now.isBefore(targets.start()) ? now : targets.start())
                .start();
        return calendar.overlapping(end.minus(Duration.ofDays(DAYS_BACK)), end);
    }

    public PeriodRange past() {
        return past;
    }

    public PeriodRange targets() {
        return targets;
    }

    /** Of a target, or from -1 down of the latest periods of the past. */
    Lags byClock(int target) {
        return byClock.get(target + RECENT);
    }

    Lags bySun(int target) {
        return bySun.get(target + RECENT);
    }

    /** From the end of what is known to the end of a target. */
    double hoursAhead(int target) {
        return (targets.startOf(target + 1).getEpochSecond() - past.end().getEpochSecond()) / 3600.0;
    }

    private Instant startOf(int target) {
        return target < 0 ? past.startOf(past.count() + target) : targets.startOf(target);
    }

    private Lags lags(ZonedDateTime time) {
        int[] places = new int[DAYS_BACK];
        boolean[] alike = new boolean[DAYS_BACK];
        int count = 0;
        long first = Math.max(1, Duration.between(past.end(), time.toInstant()).toDays());
        for (long days = first; days <= first + DAYS_BACK && count < DAYS_BACK; days++) {
            ZonedDateTime earlier = time.minusDays(days);
            int place = past.indexOf(earlier.toInstant());
            if (place >= 0 && place < past.count()) {
                places[count] = place;
                alike[count++] = isWeekend(earlier) == isWeekend(time);
            }
        }
        return new Lags(Arrays.copyOf(places, count), Arrays.copyOf(alike, count));
    }

    private static boolean isWeekend(ZonedDateTime time) {
        return time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }
}
