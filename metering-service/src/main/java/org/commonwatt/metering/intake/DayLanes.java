package org.commonwatt.metering.intake;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;

/** Sorts one day of one series into lanes, and makes its {@link Delivery} of them. */
final class DayLanes {
    /** Marks the register of a step between this upload and an earlier one, which is stored but is no part of the file. */
    static final String BRIDGE = "~";

    private final Map<String, Lane> values = new HashMap<>(2);
    private final Map<String, Lane> totals = new HashMap<>(2);
    private final Map<String, Lane> bridges = new HashMap<>(2);

    Lane lane(String register, boolean ofTotals) {
        return register.startsWith(BRIDGE)
                ? bridges.computeIfAbsent(register.substring(BRIDGE.length()), key -> new Lane())
                : (ofTotals ? totals : values).computeIfAbsent(register, key -> new Lane());
    }

    /** Tells the tally what the file itself held. A total over finer values of the same file adds nothing to that. */
    Delivery deliver(Series series, Tally.Day tally) {
        List<Interval> fine = Lane.combine(values);
        List<Interval> coarse = Lane.combine(totals);
        tally.count(series, fine);
        tally.count(
                series,
                coarse.stream()
                        .filter(total -> fine.stream().noneMatch(total::overlaps))
                        .toList());
        long madeAt = values.values().stream().mapToLong(Lane::madeAt).max().orElse(0);
        Instant made = madeAt == 0 ? null : Instant.ofEpochSecond(madeAt);
        if (bridges.isEmpty()) {
            return new Delivery(fine, coarse, made);
        }
        List<Interval> joins = Lane.combine(bridges);
        return new Delivery(
                Stream.concat(fine.stream(), joins.stream().filter(join -> !join.isTotal()))
                        .sorted(Comparator.comparingLong(Interval::start))
                        .toList(),
                Stream.concat(coarse.stream(), joins.stream().filter(Interval::isTotal))
                        .toList(),
                made);
    }
}
