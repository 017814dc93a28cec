package org.commonwatt.metering.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.series.Interval;
import org.jspecify.annotations.Nullable;

/** The values of one register in one day, in order and not overlapping. */
final class Lane {
    private static final Comparator<Interval> BY_START = Comparator.comparingLong(Interval::start);

    private final List<Interval> values = new ArrayList<>();
    private long madeAt;

    /**
     * Puts the value in its place and returns what was in the way. A value for the very same interval is replaced, unless
     * the new one is an estimate of a measurement or comes from an earlier message. Any other overlap keeps the new one out.
     */
    @Nullable
    Interval place(Interval value, long messageMadeAt) {
        boolean outdated = messageMadeAt < madeAt;
        madeAt = Math.max(madeAt, messageMadeAt);
        if (values.isEmpty() || values.get(values.size() - 1).end() <= value.start()) {
            values.add(value);
            return null;
        }
        int found = Collections.binarySearch(values, value, BY_START);
        if (found >= 0) {
            Interval present = values.get(found);
            int rank = value.grade().tier().compareTo(present.grade().tier());
            return present.end() == value.end() && (rank > 0 || (rank == 0 && !outdated))
                    ? values.set(found, value)
                    : present;
        }
        int at = -found - 1;
        for (Interval neighbour : values.subList(Math.max(0, at - 1), Math.min(values.size(), at + 1))) {
            if (neighbour.overlaps(value)) {
                return neighbour;
            }
        }
        values.add(at, value);
        return null;
    }

    long madeAt() {
        return madeAt;
    }

    /** A channel from its registers: the one that counts all of it where that has a value, and else the sum of the others. */
    static List<Interval> combine(Map<String, Lane> registers) {
        if (registers.size() <= 1) {
            return registers.isEmpty()
                    ? List.of()
                    : registers.values().iterator().next().values;
        }
        List<Interval> whole = registers.getOrDefault(Measurement.WHOLE, new Lane()).values;
        List<Interval> sums = new ArrayList<>();
        registers.entrySet().stream()
                .filter(register -> !register.getKey().equals(Measurement.WHOLE))
                .flatMap(register -> register.getValue().values.stream())
                .sorted(BY_START)
                .forEach(value -> {
                    Interval last = sums.isEmpty() ? null : sums.get(sums.size() - 1);
                    if (last != null && last.overlaps(value)) {
                        sums.set(
                                sums.size() - 1,
                                new Interval(
                                        last.start(),
                                        Math.max(last.end(), value.end()),
                                        last.milliwattHours() + value.milliwattHours(),
                                        last.grade().worst(value.grade())));
                    } else {
                        sums.add(value);
                    }
                });
        return Stream.concat(
                        whole.stream(),
                        sums.stream().filter(sum -> whole.stream().noneMatch(sum::overlaps)))
                .sorted(BY_START)
                .toList();
    }
}
