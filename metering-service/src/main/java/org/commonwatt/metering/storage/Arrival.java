package org.commonwatt.metering.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.metering.core.estimation.GapFiller;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.metering.intake.Delivery;
import org.jspecify.annotations.Nullable;

/** What one intake does to one series, followed day by day. */
final class Arrival {
    private final @Nullable Span known;
    private final List<Span> claimed = new ArrayList<>();
    private final List<Span> delivered = new ArrayList<>();
    private final List<Span> unsettled = new ArrayList<>();

    private long outranked;

    /** {@code known} is from the series' first stored value to its last. */
    Arrival(@Nullable Span known) {
        this.known = known;
    }

    /** The values of a message that has been superseded only fill what is missing or worse. */
    void put(Delivery delivery, Track track, boolean superseded) {
        Span run = null;
        for (Interval value : delivery.values()) {
            boolean kept = superseded
                    && track.intervalsIn(value.span())
                            .anyMatch(old ->
                                    old.grade().tier().compareTo(value.grade().tier()) >= 0);
            if (!kept && track.put(value)) {
                if (run != null && run.end() != value.start()) {
                    Span.append(claimed, run.start(), run.end(), 0);
                    run = null;
                }
                run = new Span(run == null ? value.start() : run.start(), value.end());
            } else {
                outranked++;
                delivered.add(value.span());
            }
        }
        if (run != null) {
            Span.append(claimed, run.start(), run.end(), 0);
        }
        for (Interval total : delivery.totals()) {
            Span.append(unsettled, total.start(), total.end(), 0);
            delivered.add(total.span());
        }
    }

    /** Notes a change that may alter what was worked out: it is on or beside a gap or an estimate, or shares its day with a total. */
    void changed(Span change, Track before) {
        if (known == null || !known.widened(1).overlaps(change)) {
            return;
        }
        Span around = change.widened(1).within(known);
        // The day beyond midnight is not at hand, so it is given the benefit of the doubt.
        boolean atMidnight =
                known.overlaps(change) && around.within(before.span()).seconds() < around.seconds();
        if (atMidnight
                || !around.within(before.span())
                        .without(before.intervalsIn(around)
                                .filter(old -> old.grade().wasSent())
                                .map(Interval::span)
                                .toList())
                        .isEmpty()
                || before.intervalsIn(before.span()).anyMatch(old -> old.grade().tier() == Grade.Tier.FROM_TOTAL)) {
            unsettled.add(change);
        }
    }

    /** How many of the values met better ones. */
    long outranked() {
        return outranked;
    }

    List<Span> claimed() {
        return claimed;
    }

    Span extent() {
        return Stream.concat(claimed.stream(), delivered.stream())
                .reduce(Span::hull)
                .orElseThrow();
    }

    /** Where estimates need working out: what {@link #changed} noted, new totals, and the gaps that the intake opened. */
    List<Span> unsettled() {
        List<Span> covered = Span.joined(
                Stream.of(claimed.stream(), delivered.stream(), Stream.ofNullable(known))
                        .flatMap(spans -> spans)
                        .toList(),
                0);
        Stream<Span> gaps = covered.get(0).hull(covered.get(covered.size() - 1)).without(covered).stream()
                .filter(gap -> gap.seconds() <= GapFiller.LONGEST_GAP_SECONDS);
        return Stream.concat(unsettled.stream(), gaps).toList();
    }
}
