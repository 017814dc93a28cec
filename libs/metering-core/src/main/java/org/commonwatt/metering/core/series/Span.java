package org.commonwatt.metering.core.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The time {@code [start, end)}, in seconds of the epoch. */
public record Span(long start, long end) {
    public static Span of(Instant start, Instant end) {
        return new Span(start.getEpochSecond(), end.getEpochSecond());
    }

    public long seconds() {
        return end - start;
    }

    public Instant from() {
        return Instant.ofEpochSecond(start);
    }

    public Instant to() {
        return Instant.ofEpochSecond(end);
    }

    public boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    /** Empty or negative where they do not overlap. */
    public Span within(Span other) {
        return new Span(Math.max(start, other.start), Math.min(end, other.end));
    }

    public Span hull(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    public Span widened(long seconds) {
        return new Span(start - seconds, end + seconds);
    }

    /** The spans in order, with those no more than {@code slack} seconds apart joined. */
    public static List<Span> joined(Collection<Span> spans, long slack) {
        List<Span> joined = new ArrayList<>();
        spans.stream()
                .sorted(Comparator.comparingLong(Span::start))
                .forEach(span -> append(joined, span.start, span.end, slack));
        return joined;
    }

    /** Adds a span that starts no earlier than the last in the list. */
    public static void append(List<Span> ordered, long start, long end, long slack) {
        int last = ordered.size() - 1;
        if (last >= 0 && start <= ordered.get(last).end + slack) {
            ordered.set(last, new Span(Math.min(start, ordered.get(last).start), Math.max(end, ordered.get(last).end)));
        } else {
            ordered.add(new Span(start, end));
        }
    }

    /** What the others, which are in order, leave uncovered of this. */
    public List<Span> without(List<Span> others) {
        List<Span> left = new ArrayList<>();
        long at = start;
        for (Span other : others) {
            if (Math.min(other.start, end) > at) {
                left.add(new Span(at, Math.min(other.start, end)));
            }
            at = Math.max(at, other.end);
        }
        if (at < end) {
            left.add(new Span(at, end));
        }
        return left;
    }
}
