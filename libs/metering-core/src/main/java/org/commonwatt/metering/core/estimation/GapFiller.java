package org.commonwatt.metering.core.estimation;

import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;

/** Works out what a track lacks. It never changes a measured value. */
public final class GapFiller {
    /** Gaps up to this long are filled unasked. */
    public static final long LONGEST_GAP_SECONDS = Duration.ofDays(35).toSeconds();

    /** How much of the series it needs on either side of what it fills. */
    public static final long CONTEXT_SECONDS =
            LONGEST_GAP_SECONDS + Duration.ofDays(LikeDays.REACH_DAYS + 1L).toSeconds();

    private static final long LONGEST_INTERPOLATION_SECONDS =
            Duration.ofHours(2).toSeconds();

    private final Track track;
    private final LikeDays likeDays;

    public GapFiller(Track track, Channel channel, ZoneId zone) {
        this.track = track;
        this.likeDays = new LikeDays(track, channel, zone);
    }

    /**
     * Lays the totals out afresh in the span: what finer values leave of each goes to the time that they leave.
     *
     * @param totals all that overlap the span, the latest first
     */
    public void layTotals(Span span, List<Interval> totals) {
        track.clear(span, Grade.Tier.FROM_TOTAL);
        totals.stream().sorted(Comparator.comparingLong(Interval::seconds)).forEach(this::layTotal);
    }

    /** Estimates afresh each gap that touches the spans, has values on both sides and is not too long. */
    public void fillBetweenValues(List<Span> spans) {
        for (Span gap : gapsTouching(spans)) {
            if (isBetweenValues(gap) && gap.seconds() <= LONGEST_GAP_SECONDS) {
                fill(gap, gap);
            }
        }
    }

    /** Estimates all that is missing within the spans, as far as there are like days to go by. */
    public void fillAll(List<Span> spans) {
        gapsTouching(spans)
                .forEach(gap -> spans.stream().filter(gap::overlaps).forEach(span -> fill(gap, gap.within(span))));
    }

    /** Removes the estimates of each gap that touches the spans. */
    public void unfill(List<Span> spans) {
        gapsTouching(spans).forEach(gap -> track.clear(gap, Grade.Tier.OWN_ESTIMATE));
    }

    private void layTotal(Interval total) {
        List<Interval> known = track.intervalsIn(total.span())
                .filter(value -> value.grade().tier().compareTo(Grade.Tier.FROM_TOTAL) >= 0)
                .toList();
        List<Span> open = total
                .span()
                .without(known.stream().map(Interval::span).toList())
                .stream()
                .flatMap(this::byPeriod)
                .toList();
        if (open.isEmpty()) {
            return;
        }
        long left = Math.max(
                0,
                total.milliwattHours()
                        - known.stream().mapToLong(Interval::milliwattHours).sum());
        boolean even = known.isEmpty() && total.grade() != Grade.SCALED;
        long[] shares = Apportionment.split(left, even ? lengths(open) : usualShape(open));
        for (int i = 0; i < shares.length; i++) {
            track.put(new Interval(
                    open.get(i).start(), open.get(i).end(), shares[i], even ? Grade.SHARE_OF_TOTAL : Grade.SCALED));
        }
    }

    private long[] usualShape(List<Span> pieces) {
        long[] weights = new long[pieces.size()];
        for (int i = 0; i < weights.length; i++) {
            OptionalDouble rate = likeDays.rate(track.periodAt(pieces.get(i).start()));
            if (rate.isEmpty()) {
                return lengths(pieces);
            }
            weights[i] = Math.round(rate.getAsDouble() * pieces.get(i).seconds());
        }
        return Arrays.stream(weights).sum() == 0 ? lengths(pieces) : weights;
    }

    private void fill(Span gap, Span part) {
        boolean bounded = isBetweenValues(gap);
        byPeriod(part).forEach(piece -> {
            OptionalDouble usual = bounded && gap.seconds() <= LONGEST_INTERPOLATION_SECONDS
                    ? OptionalDouble.empty()
                    : likeDays.rate(track.periodAt(piece.start()));
            if (usual.isPresent()) {
                put(piece, usual.getAsDouble(), Grade.LIKE_DAYS);
            } else if (bounded && gap.seconds() <= LONGEST_GAP_SECONDS) {
                put(piece, interpolated(gap, piece), Grade.INTERPOLATED);
            }
        });
    }

    /** On the line between the mean power of the values on either side, each taken at its middle. */
    private double interpolated(Span gap, Span piece) {
        Interval before =
                beside(track.spanOf(track.periodAt(gap.start() - 1)).within(new Span(Long.MIN_VALUE, gap.start())));
        Interval after = beside(track.spanOf(track.periodAt(gap.end())).within(new Span(gap.end(), Long.MAX_VALUE)));
        double share = (middle(piece) - middle(before.span())) / (middle(after.span()) - middle(before.span()));
        return (1 - share) * before.milliwattHours() / before.seconds()
                + share * after.milliwattHours() / after.seconds();
    }

    /** The mean of what is known in the span, as one value over all of it. */
    private Interval beside(Span span) {
        List<Interval> known =
                track.intervalsIn(span).filter(GapFiller::isKnown).toList();
        double rate = known.stream().mapToLong(Interval::milliwattHours).sum()
                / (double) known.stream().mapToLong(Interval::seconds).sum();
        return new Interval(span.start(), span.end(), Math.round(rate * span.seconds()), Grade.INTERPOLATED);
    }

    private void put(Span piece, double rate, Grade grade) {
        track.put(new Interval(piece.start(), piece.end(), Math.round(rate * piece.seconds()), grade));
    }

    private List<Span> gapsTouching(List<Span> spans) {
        NavigableMap<Long, Span> byStart =
                new TreeMap<>(Span.joined(spans, 0).stream().collect(toMap(Span::start, span -> span)));
        List<Span> known = new ArrayList<>();
        track.intervalsIn(track.span())
                .filter(GapFiller::isKnown)
                .forEach(value -> Span.append(known, value.start(), value.end(), 0));
        return track.span().without(known).stream()
                .filter(gap -> {
                    Map.Entry<Long, Span> nearest = byStart.floorEntry(gap.end());
                    return nearest != null && nearest.getValue().end() >= gap.start();
                })
                .toList();
    }

    private boolean isBetweenValues(Span gap) {
        return gap.start() > track.span().start() && gap.end() < track.span().end();
    }

    private Stream<Span> byPeriod(Span span) {
        return track.periodsIn(span).mapToObj(period -> track.spanOf(period).within(span));
    }

    private static boolean isKnown(Interval value) {
        return value.grade().tier() != Grade.Tier.OWN_ESTIMATE;
    }

    private static long[] lengths(List<Span> pieces) {
        return pieces.stream().mapToLong(Span::seconds).toArray();
    }

    private static double middle(Span span) {
        return (span.start() + span.end()) / 2.0;
    }
}
