package org.commonwatt.metering.storage;

import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.springframework.stereotype.Component;

/** Takes an import's values back: each series becomes what the other imports and batches would have made it. */
@Component
public class Withdrawals {
    private static final long STRIDE_SECONDS = Duration.ofDays(400).toSeconds();

    /** How many periods changed, those estimated anew apart, and the community's revision afterwards. */
    @Schema(name = "WithdrawalResult")
    public record Outcome(long changedValues, long estimatedValues, int revision) {}

    private final Revisions revisions;
    private final Claims claims;
    private final KnownTotals totals;
    private final Channels channels;
    private final Estimates estimates;
    private final RegisterJoins joins;

    Withdrawals(
            Revisions revisions,
            Claims claims,
            RegisterJoins joins,
            KnownTotals totals,
            Channels channels,
            Estimates estimates) {
        this.revisions = revisions;
        this.claims = claims;
        this.joins = joins;
        this.totals = totals;
        this.channels = channels;
        this.estimates = estimates;
    }

    /** The import is already marked as withdrawn, under the lock on readings. */
    public Outcome withdraw(Community community, String importId, DoubleConsumer progress) throws IOException {
        SortedMap<Series, List<Span>> touched = claims.ofImport(community, importId);
        Stream.of(joins.onTo(community, importId), joins.closeOver(community, importId))
                .forEach(found ->
                        found.forEach((series, spans) -> touched.computeIfAbsent(series, key -> new ArrayList<>())
                                .addAll(spans)));
        Revision revision = revisions.begin(community, Source.WITHDRAWAL, importId);
        int done = 0;
        for (Map.Entry<Series, List<Span>> claimed : touched.entrySet()) {
            for (Span stretch :
                    Span.joined(claimed.getValue(), Duration.ofDays(3).toSeconds())) {
                rebuild(community, claimed.getKey(), stretch, revision);
            }
            progress.accept(0.4 * ++done / touched.size());
        }
        revision.finish();
        totals.ofImport(community, importId)
                .forEach((series, span) -> touched.computeIfAbsent(series, key -> new ArrayList<>())
                        .add(span));
        Estimates.Outcome estimated =
                estimates.afterWithdrawal(community, importId, touched, share -> progress.accept(0.4 + share / 2));
        channels.of(community, touched.keySet().stream().map(Series::meterId).collect(toSet()))
                .forEach((series, span) -> {
                    if (touched.containsKey(series)) {
                        remeasure(community, series, span);
                    }
                });
        return new Outcome(revision.changedValues(), estimated.estimatedValues(), estimated.revision());
    }

    private void rebuild(Community community, Series series, Span stretch, Revision revision) {
        Track history = Revisions.emptyTrack(community, stretch);
        Track rebuilt = history.copy();
        Deque<Claims.Claim> waiting = new ArrayDeque<>(claims.standing(community, series));
        for (Revisions.Change change : revisions.changes(community, series, history)) {
            while (!waiting.isEmpty() && waiting.peek().revision() < change.revision()) {
                honour(waiting.remove(), history, rebuilt);
            }
            // A live batch makes no claim: its values are those that its revision brought.
            boolean unclaimed =
                    change.importId() == null && (change.source() == Source.LIVE || change.source() == Source.DECISION);
            Span span = change.layer().spanOn(history);
            Set<Interval> before = unclaimed ? history.intervalsIn(span).collect(toSet()) : Set.of();
            change.layer().layOver(history);
            if (unclaimed) {
                history.intervalsIn(span)
                        .filter(value -> value.grade().wasSent() && !before.contains(value))
                        .forEach(rebuilt::put);
            }
        }
        waiting.forEach(claim -> honour(claim, history, rebuilt));
        history.intervalsIn(history.span())
                .filter(value -> !value.grade().wasSent())
                .forEach(rebuilt::put);
        revision.write(series, history, rebuilt);
    }

    private static void honour(Claims.Claim claim, Track history, Track rebuilt) {
        claim.spans().stream()
                .filter(history.span()::overlaps)
                .flatMap(history::intervalsIn)
                .filter(value -> value.grade().wasSent())
                .forEach(rebuilt::put);
    }

    private void remeasure(Community community, Series series, Span former) {
        channels.forget(community, series);
        for (long start = former.start(); start < former.end(); start += STRIDE_SECONDS) {
            revisions
                    .track(community, series, new Span(start, Math.min(former.end(), start + STRIDE_SECONDS)))
                    .extent()
                    .ifPresent(extent -> channels.widen(community, Map.of(series, extent)));
        }
    }
}
