package org.commonwatt.metering.readings;

import org.commonwatt.platform.community.Quality;

/** One value of a series, over {@code [start, end)} in seconds of the epoch. */
record Interval(long start, long end, long milliwattHours, Quality quality) {
    long seconds() {
        return end - start;
    }

    boolean overlaps(Interval other) {
        return start < other.end && other.start < end;
    }

    /** The part within {@code [from, to)}, taken pro rata by time. However it is cut, the parts add up to the whole. */
    Interval cut(long from, long to, Quality ifCut) {
        long first = Math.max(from, start);
        long last = Math.min(to, end);
        return first == start && last == end
                ? this
                : new Interval(first, last, until(last) - until(first), quality.worst(ifCut));
    }

    private long until(long second) {
        return Math.multiplyExact(milliwattHours, second - start) / seconds();
    }
}
