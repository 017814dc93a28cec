package org.commonwatt.metering.readings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.community.Quality;

/** One local day of one channel, by settlement period. Each period keeps the intervals that make it up. */
final class ChannelDay {
    private final long start;
    private final long periodSeconds;
    /** Each period's intervals, in order and not overlapping. The lists are never changed, only replaced. */
    private final List<List<Interval>> periods;

    ChannelDay(PeriodRange day) {
        this(day.start().getEpochSecond(), day.length().toSeconds(), Collections.nCopies(day.count(), List.of()));
    }

    private ChannelDay(long start, long periodSeconds, List<List<Interval>> periods) {
        this.start = start;
        this.periodSeconds = periodSeconds;
        this.periods = new ArrayList<>(periods);
    }

    ChannelDay copy() {
        return new ChannelDay(start, periodSeconds, periods);
    }

    int size() {
        return periods.size();
    }

    long startOf(int period) {
        return start + period * periodSeconds;
    }

    int periodAt(long second) {
        return (int) Math.floorDiv(second - start, periodSeconds);
    }

    List<Interval> intervals(int period) {
        return periods.get(period);
    }

    void set(int period, List<Interval> intervals) {
        periods.set(period, intervals);
    }

    long milliwattHours(int period) {
        long sum = 0;
        for (Interval interval : periods.get(period)) {
            sum += interval.milliwattHours();
        }
        return sum;
    }

    Quality quality(int period) {
        long seconds = 0;
        Quality worst = Quality.ACTUAL;
        for (Interval interval : periods.get(period)) {
            seconds += interval.seconds();
            worst = worst.worst(interval.quality());
        }
        return seconds == 0 ? Quality.MISSING : seconds < periodSeconds ? Quality.PARTIAL : worst;
    }

    /** Takes a new value in. One that is longer than a period, or straddles two, is spread by time and marked. */
    void put(Interval value) {
        int last = Math.min(size() - 1, periodAt(value.end() - 1));
        for (int period = Math.max(0, periodAt(value.start())); period <= last; period++) {
            put(period, value.cut(startOf(period), startOf(period + 1), Quality.SPREAD));
        }
    }

    private void put(int period, Interval value) {
        List<Interval> present = periods.get(period);
        if (present.isEmpty()) {
            periods.set(period, List.of(value));
            return;
        }
        if (value.seconds() == periodSeconds
                && value.milliwattHours() == milliwattHours(period)
                && value.quality() == quality(period)) {
            // It only confirms the sum of finer values, which are worth keeping.
            return;
        }
        List<Interval> result = new ArrayList<>(List.of(value));
        for (Interval old : present) {
            if (!old.overlaps(value)) {
                result.add(old);
            } else if (value.quality() == Quality.ESTIMATED && old.quality() != Quality.ESTIMATED) {
                return;
            } else {
                // What the new value leaves uncovered of an old one is now only a guess.
                if (old.start() < value.start()) {
                    result.add(old.cut(old.start(), value.start(), Quality.ESTIMATED));
                }
                if (old.end() > value.end()) {
                    result.add(old.cut(value.end(), old.end(), Quality.ESTIMATED));
                }
            }
        }
        result.sort(Comparator.comparingLong(Interval::start));
        periods.set(period, result);
    }
}
