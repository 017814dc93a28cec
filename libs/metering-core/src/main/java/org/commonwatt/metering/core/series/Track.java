package org.commonwatt.metering.core.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.kernel.PeriodRange;

/** One series over a range of settlement periods. Each period keeps the intervals that make it up. */
public final class Track {
    /** A value this short is measured closely enough, even where it straddles two periods. */
    private static final long NEGLIGIBLE_SECONDS = 60;

    private final PeriodRange range;
    private final long start;
    private final long periodSeconds;
    /** Each period's intervals, in order and not overlapping. The lists are never changed, only replaced. */
    private final List<List<Interval>> periods;

    public Track(PeriodRange range) {
        this(range, Collections.nCopies(range.count(), List.of()));
    }

    private Track(PeriodRange range, List<List<Interval>> periods) {
        this.range = range;
        this.start = range.start().getEpochSecond();
        this.periodSeconds = range.length().toSeconds();
        this.periods = new ArrayList<>(periods);
    }

    public Track copy() {
        return new Track(range, periods);
    }

    public PeriodRange range() {
        return range;
    }

    public Span span() {
        return new Span(start, startOf(periods.size()));
    }

    public long startOf(int period) {
        return start + period * periodSeconds;
    }

    public Span spanOf(int period) {
        return new Span(startOf(period), startOf(period + 1));
    }

    public int periodAt(long second) {
        return (int) Math.floorDiv(second - start, periodSeconds);
    }

    /** The periods of this track that the span touches. */
    public IntStream periodsIn(Span span) {
        return IntStream.rangeClosed(
                Math.max(0, periodAt(span.start())), Math.min(periods.size() - 1, periodAt(span.end() - 1)));
    }

    public List<Interval> intervals(int period) {
        return periods.get(period);
    }

    /** The parts of its intervals that lie in the span, in order. */
    public Stream<Interval> intervalsIn(Span span) {
        return periodsIn(span)
                .boxed()
                .flatMap(period -> periods.get(period).stream())
                .filter(interval -> interval.span().overlaps(span))
                .map(interval -> interval.cut(span.start(), span.end(), Grade.ACTUAL));
    }

    public void set(int period, List<Interval> intervals) {
        periods.set(period, intervals);
    }

    public long milliwattHours(int period) {
        long sum = 0;
        for (Interval interval : periods.get(period)) {
            sum += interval.milliwattHours();
        }
        return sum;
    }

    public Grade grade(int period) {
        long seconds = 0;
        Grade worst = Grade.ACTUAL;
        for (Interval interval : periods.get(period)) {
            seconds += interval.seconds();
            worst = worst.worst(interval.grade());
        }
        return seconds == 0 ? Grade.MISSING : seconds < periodSeconds ? Grade.PARTIAL : worst;
    }

    /** From its first value to its last. */
    public Optional<Span> extent() {
        int[] filled = IntStream.range(0, periods.size())
                .filter(period -> !periods.get(period).isEmpty())
                .toArray();
        if (filled.length == 0) {
            return Optional.empty();
        }
        List<Interval> last = periods.get(filled[filled.length - 1]);
        return Optional.of(new Span(
                periods.get(filled[0]).get(0).start(), last.get(last.size() - 1).end()));
    }

    /** Removes the values of a tier that lie in the span. */
    public void clear(Span span, Grade.Tier tier) {
        periodsIn(span)
                .forEach(period -> periods.set(
                        period,
                        periods.get(period).stream()
                                .filter(interval -> interval.grade().tier() != tier
                                        || !interval.span().overlaps(span))
                                .toList()));
    }

    /**
     * Takes a value in wherever nothing of a higher tier stands. One that is longer than a period, or straddles two, is
     * spread by time and marked. Returns whether all of it was taken.
     */
    public boolean put(Interval value) {
        Grade ifCut = value.seconds() <= NEGLIGIBLE_SECONDS ? Grade.ACTUAL : Grade.SPREAD;
        int first = Math.max(0, periodAt(value.start()));
        if (!periods.isEmpty() && first < periods.size() && !periods.get(first).isEmpty() && onlyConfirms(value)) {
            return true;
        }
        boolean whole = true;
        for (int period = first, last = Math.min(periods.size() - 1, periodAt(value.end() - 1));
                period <= last;
                period++) {
            whole &= put(period, value.cut(startOf(period), startOf(period + 1), ifCut));
        }
        return whole;
    }

    /** Finer values that add up to a new one exactly are worth keeping. */
    private boolean onlyConfirms(Interval value) {
        long seconds = 0;
        long sum = 0;
        for (int period = Math.max(0, periodAt(value.start()));
                period < periods.size() && startOf(period) < value.end();
                period++) {
            for (Interval old : periods.get(period)) {
                if (old.start() >= value.start() && old.end() <= value.end() && old.grade() == value.grade()) {
                    seconds += old.seconds();
                    sum += old.milliwattHours();
                }
            }
        }
        return seconds == value.seconds() && sum == value.milliwattHours();
    }

    private boolean put(int period, Interval value) {
        List<Interval> present = periods.get(period);
        if (present.isEmpty()) {
            periods.set(period, List.of(value));
            return true;
        }
        List<Interval> result = new ArrayList<>();
        List<Span> better = new ArrayList<>();
        for (Interval old : present) {
            if (!old.overlaps(value)) {
                result.add(old);
            } else if (old.grade().tier().compareTo(value.grade().tier()) > 0) {
                result.add(old);
                better.add(old.span());
            } else {
                // What the new value leaves uncovered of a measured one is now only a guess.
                Grade ifCut = old.grade().wasSent() ? Grade.ESTIMATED : old.grade();
                old.span()
                        .without(List.of(value.span()))
                        .forEach(rest -> result.add(old.cut(rest.start(), rest.end(), ifCut)));
            }
        }
        value.span().without(better).forEach(free -> result.add(value.cut(free.start(), free.end(), Grade.SPREAD)));
        result.sort(Comparator.comparingLong(Interval::start));
        periods.set(period, result);
        return better.isEmpty();
    }
}
