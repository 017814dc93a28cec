package org.commonwatt.metering.storage;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.estimation.GapFiller;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Keeps what is worked out in step with what was measured, as a revision of its own. */
@Component
public class Estimates {
    /** How many periods changed, and the community's revision afterwards. */
    @Schema(name = "EstimationResult")
    public record Outcome(long estimatedValues, int revision) {}

    private final Revisions revisions;
    private final KnownTotals totals;
    private final Channels channels;

    Estimates(Revisions revisions, KnownTotals totals, Channels channels) {
        this.revisions = revisions;
        this.totals = totals;
        this.channels = channels;
    }

    /** Estimates all that is missing in the spans, at the ends of a series too. */
    @Transactional
    public Outcome fillAll(Community community, Map<Series, List<Span>> spans, DoubleConsumer progress) {
        revisions.lock(community);
        return rework(community, null, spans, GapFiller::fillAll, progress);
    }

    Outcome afterNewValues(
            Community community, @Nullable String importId, Map<Series, List<Span>> touched, DoubleConsumer progress) {
        return rework(community, importId, touched, GapFiller::fillBetweenValues, progress);
    }

    /** Estimates that rested on the withdrawn values go too. */
    Outcome afterWithdrawal(
            Community community, String importId, Map<Series, List<Span>> touched, DoubleConsumer progress) {
        return rework(
                community,
                importId,
                touched,
                (filler, spans) -> {
                    filler.unfill(spans);
                    filler.fillBetweenValues(spans);
                },
                progress);
    }

    private Outcome rework(
            Community community,
            @Nullable String importId,
            Map<Series, List<Span>> spans,
            BiConsumer<GapFiller, List<Span>> fill,
            DoubleConsumer progress) {
        Revision revision = revisions.begin(community, Source.ESTIMATION, importId);
        Map<Series, Span> filled = new HashMap<>();
        int done = 0;
        for (Map.Entry<Series, List<Span>> entry : spans.entrySet()) {
            Series series = entry.getKey();
            // A total may reach far beyond what was touched, and all of it is laid out again.
            List<Span> touched = Span.joined(entry.getValue(), 0);
            List<Span> reach = Stream.concat(
                            touched.stream(),
                            totals.overlapping(community, series, hull(touched)).stream()
                                    .map(Interval::span)
                                    .filter(total -> touched.stream().anyMatch(total::overlaps)))
                    .toList();
            // Stretches whose contexts would share a day are worked on together, since a revision writes each day once.
            for (Span stretch : Span.joined(reach, 3 * GapFiller.CONTEXT_SECONDS)) {
                List<Span> own =
                        Span.joined(reach.stream().filter(stretch::overlaps).toList(), 0);
                Track before = revisions.track(community, series, stretch.widened(GapFiller.CONTEXT_SECONDS));
                Track after = before.copy();
                GapFiller filler = new GapFiller(after, series.channel(), community.timeZone());
                List<Interval> known = totals.overlapping(community, series, stretch);
                own.forEach(span -> filler.layTotals(
                        span,
                        known.stream()
                                .filter(total -> total.span().overlaps(span))
                                .toList()));
                fill.accept(filler, own);
                revision.write(series, before, after);
                after.extent().ifPresent(extent -> filled.merge(series, extent, Span::hull));
            }
            progress.accept(++done / (double) spans.size());
        }
        if (!filled.isEmpty()) {
            channels.widen(community, filled);
        }
        return new Outcome(revision.changedValues(), revision.finish());
    }

    private static Span hull(List<Span> ordered) {
        return ordered.get(0).hull(ordered.get(ordered.size() - 1));
    }
}
