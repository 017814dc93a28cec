package org.commonwatt.metering.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.metering.intake.Delivery;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.intake.IntakeReport;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores an intake. Nothing is overwritten, and what changes nothing makes no revision. */
@Component
public class ReadingStore {
    /** Of the progress, the part that is not estimation. */
    private static final double STORING = 0.8;

    private final Revisions revisions;
    private final Channels channels;
    private final Claims claims;
    private final KnownTotals totals;
    private final HeldReadings held;
    private final Estimates estimates;
    private final DigestQueue digests;
    private final JdbcClient jdbc;
    private final DataSource dataSource;

    ReadingStore(
            Revisions revisions,
            Channels channels,
            Claims claims,
            KnownTotals totals,
            HeldReadings held,
            Estimates estimates,
            DigestQueue digests,
            JdbcClient jdbc,
            DataSource dataSource) {
        this.revisions = revisions;
        this.channels = channels;
        this.claims = claims;
        this.totals = totals;
        this.held = held;
        this.estimates = estimates;
        this.digests = digests;
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    /** The intake's meters must exist. */
    @Transactional(rollbackFor = IOException.class)
    public IntakeReport store(
            Community community, Intake intake, Source source, @Nullable String importId, DoubleConsumer progress)
            throws IOException {
        revisions.lock(community);
        if (importId != null) {
            RegisterEnds ends = new RegisterEnds(jdbc, dataSource, community, importId);
            ends.add(intake.resolveRegisters(ends));
        }
        Map<Series, Span> known = channels.of(community, intake.meterIds());
        SortedMap<Series, Arrival> arrivals = new TreeMap<>();
        Revision revision = revisions.begin(community, source, importId);
        Set<LocalDate> grown = new TreeSet<>();
        intake.drain(
                (day, deliveries) -> {
                    deliveries
                            .keySet()
                            .forEach(series -> arrivals.computeIfAbsent(series, key -> new Arrival(known.get(key))));
                    storeDay(community, day, deliveries, known, arrivals, revision)
                            .ifPresent(grown::add);
                    totals.add(community, importId, deliveries);
                },
                share -> progress.accept(STORING * share));
        int number = revision.finish();

        if (revision.changedValues() > 0) {
            grown.forEach(date -> digests.add(community, date));
        }
        channels.widen(community, each(arrivals, Arrival::extent));
        if (importId != null) {
            claims.add(community, importId, number, nonEmpty(each(arrivals, Arrival::claimed)));
        }
        held.add(community, importId, intake.held());
        long outranked =
                arrivals.values().stream().mapToLong(Arrival::outranked).sum();
        if (outranked > 0) {
            intake.warn(Message.of("metering.values-outranked").with("count", outranked));
        }
        Estimates.Outcome estimated = estimates.afterNewValues(
                community,
                importId,
                nonEmpty(each(arrivals, Arrival::unsettled)),
                share -> progress.accept(STORING + (1 - STORING) * share));
        return intake.report(revision.changedValues(), estimated.estimatedValues(), estimated.revision());
    }

    /** Returns the date if any of these series may have had values in it before. */
    private Optional<LocalDate> storeDay(
            Community community,
            PeriodRange day,
            SortedMap<Series, Delivery> deliveries,
            Map<Series, Span> known,
            Map<Series, Arrival> arrivals,
            Revision revision) {
        LocalDate date = LocalDate.ofInstant(day.start(), community.timeZone());
        Track empty = new Track(day);
        Set<Series> toLoad = new HashSet<>();
        Set<Series> appended = new HashSet<>();
        deliveries.forEach((series, delivery) -> {
            Span span = known.get(series);
            if (span != null && span.overlaps(empty.span())) {
                (follows(delivery, span, empty) ? appended : toLoad).add(series);
            }
        });
        // Live readings mostly follow plainly measured ones, which they cannot affect and need not read.
        if (!appended.isEmpty()) {
            revisions.notPlainlyMeasured(community, date).stream()
                    .filter(appended::remove)
                    .forEach(toLoad::add);
        }
        Map<Series, Track> stored = toLoad.isEmpty() ? Map.of() : revisions.day(community, date, day, toLoad);
        deliveries.forEach((series, delivery) -> {
            Arrival arrival = requireNonNull(arrivals.get(series));
            Track before = stored.getOrDefault(series, empty);
            Track after = before.copy();
            arrival.put(
                    delivery,
                    after,
                    delivery.madeAt() != null
                            && stored.containsKey(series)
                            && revisions.isSuperseded(community, series, date, delivery.madeAt()));
            revision.write(series, date, before, after, delivery.madeAt())
                    .filter(change -> !appended.contains(series))
                    .ifPresent(change -> arrival.changed(change, before));
        });
        return toLoad.isEmpty() && appended.isEmpty() ? Optional.empty() : Optional.of(date);
    }

    /** Whether all of it lies in periods after the last that has a value. */
    private static boolean follows(Delivery delivery, Span known, Track day) {
        return delivery.totals().isEmpty()
                && !delivery.values().isEmpty()
                && day.startOf(day.periodAt(delivery.values().get(0).start())) >= known.end();
    }

    private static <T> SortedMap<Series, T> each(SortedMap<Series, Arrival> arrivals, Function<Arrival, T> part) {
        SortedMap<Series, T> parts = new TreeMap<>();
        arrivals.forEach((series, arrival) -> parts.put(series, part.apply(arrival)));
        return parts;
    }

    private static SortedMap<Series, List<Span>> nonEmpty(SortedMap<Series, List<Span>> spans) {
        spans.values().removeIf(List::isEmpty);
        return spans;
    }
}
