package org.commonwatt.kernel;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Consecutive settlement periods: {@code count} of them, from {@code start}. */
public record PeriodRange(Instant start, Duration length, int count) {
    public PeriodRange {
        if (count < 0) {
            throw new IllegalArgumentException("a range cannot hold " + count + " periods");
        }
    }

    public Instant end() {
        return startOf(count);
    }

    public Instant startOf(int index) {
        return start.plusSeconds(length.toSeconds() * index);
    }

    public SettlementPeriod get(int index) {
        return new SettlementPeriod(startOf(index), length);
    }

    /** The index of the period that holds the instant, which may lie outside this range. */
    public int indexOf(Instant instant) {
        return Math.toIntExact(Math.floorDiv(instant.getEpochSecond() - start.getEpochSecond(), length.toSeconds()));
    }

    /** The periods {@code [from, to)} of this range, by index. */
    public PeriodRange slice(int from, int to) {
        return new PeriodRange(startOf(from), length, to - from);
    }

    /** This range in pieces of at most {@code size} periods. */
    public List<PeriodRange> split(int size) {
        List<PeriodRange> pieces = new ArrayList<>();
        for (int from = 0; from < count; from += size) {
            pieces.add(slice(from, Math.min(count, from + size)));
        }
        return pieces;
    }
}
