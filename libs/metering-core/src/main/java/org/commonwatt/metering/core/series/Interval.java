package org.commonwatt.metering.core.series;

/** One value of a series, over {@code [start, end)} in seconds of the epoch. */
public record Interval(long start, long end, long milliwattHours, Grade grade) {
    private static final long LONGEST_SPREAD_SECONDS = 3600;

    public long seconds() {
        return end - start;
    }

    public Span span() {
        return new Span(start, end);
    }

    public boolean overlaps(Interval other) {
        return start < other.end && other.start < end;
    }

    /** A long measured interval, or a gap in a register, is kept as a total that finer values must add up to. */
    public boolean isTotal() {
        return grade == Grade.SCALED || (seconds() > LONGEST_SPREAD_SECONDS && grade.tier() == Grade.Tier.MEASURED);
    }

    /** The part within {@code [from, to)}, taken pro rata by time. However it is cut, the parts add up to the whole. */
    public Interval cut(long from, long to, Grade ifCut) {
        long first = Math.max(from, start);
        long last = Math.min(to, end);
        return first == start && last == end
                ? this
                : new Interval(first, last, until(last) - until(first), grade.worst(ifCut));
    }

    private long until(long second) {
        long elapsed = second - start;
        return milliwattHours / seconds() * elapsed + milliwattHours % seconds() * elapsed / seconds();
    }
}
