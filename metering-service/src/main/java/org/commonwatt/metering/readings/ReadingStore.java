package org.commonwatt.metering.readings;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import javax.sql.DataSource;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Stores readings as revisions. Nothing is overwritten, and what changes nothing is not stored. */
@Component
public class ReadingStore {
    private static final int FLUSH_CHARS = 1 << 20;

    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Locks locks;
    private final Clock clock;

    ReadingStore(JdbcClient jdbc, DataSource dataSource, Locks locks, Clock clock) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.locks = locks;
        this.clock = clock;
    }

    /** Reports what storing the intake would do. */
    public IntakeReport preview(Community community, Intake intake, DoubleConsumer progress) throws IOException {
        Revision revision = new Revision(community, latestRevision(community), null);
        intake.drain(revision::take, progress);
        return intake.report(revision.changedValues, revision.number);
    }

    /** Its meters must exist. {@code importId} is absent for a live batch. */
    @Transactional(rollbackFor = IOException.class)
    public IntakeReport store(Community community, Intake intake, @Nullable String importId, DoubleConsumer progress)
            throws IOException {
        locks.exclusive("readings", community.id());
        CopyRows rows = new CopyRows(
                "reading_day", "community_id, day, meter_id, channel, revision, starts_at, energy_mwh, quality, parts");
        Revision revision = new Revision(community, latestRevision(community) + 1, rows);
        intake.drain(revision::take, progress);
        if (revision.changedValues == 0) {
            return intake.report(0, revision.number - 1);
        }
        rows.flush(dataSource);
        widenChannels(community, revision.spans);
        jdbc.sql("INSERT INTO reading_revision VALUES (?, ?, ?, ?)")
                .params(Arrays.asList(community.id(), revision.number, importId, Sql.timestamp(clock.instant())))
                .update();
        return intake.report(revision.changedValues, revision.number);
    }

    int latestRevision(Community community) {
        return jdbc.sql("SELECT coalesce(max(revision), 0) FROM reading_revision WHERE community_id = ?")
                .param(community.id())
                .query(Integer.class)
                .single();
    }

    /** From the meter's first reading to its last. */
    Optional<Validity> span(Community community, String meterId) {
        return jdbc.sql(
                        "SELECT min(first_start) AS first, max(last_end) AS last FROM meter_channel WHERE community_id = ? AND meter_id = ? HAVING count(*) > 0")
                .params(community.id(), meterId)
                .query((row, number) -> new Validity(Sql.instant(row, "first"), Sql.instant(row, "last")))
                .optional();
    }

    private Map<Series, ChannelDay> load(Community community, LocalDate date, PeriodRange day, Set<Series> series) {
        Map<Series, ChannelDay> days = new HashMap<>();
        jdbc.sql("""
                SELECT meter_id, channel, starts_at, energy_mwh, quality, parts FROM reading_day
                WHERE community_id = ? AND day = ? AND meter_id = ANY (?) ORDER BY meter_id, channel, revision""")
                .params(
                        community.id(),
                        date,
                        series.stream().map(Series::meterId).distinct().toArray(String[]::new))
                .query(row -> {
                    Series stored = new Series(
                            row.getString("meter_id"),
                            Channel.of(row.getString("channel").charAt(0)));
                    Layer.read(row).layOver(days.computeIfAbsent(stored, key -> new ChannelDay(day)));
                });
        return days;
    }

    private void widenChannels(Community community, Map<Series, LongSummaryStatistics> spans) {
        jdbc.sql("""
                INSERT INTO meter_channel AS known
                SELECT ?, meter, channel::"char", to_timestamp(first), to_timestamp(last)
                FROM unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[]) AS span (meter, channel, first, last)
                ON CONFLICT (community_id, meter_id, channel) DO UPDATE
                SET first_start = least(known.first_start, excluded.first_start), last_end = greatest(known.last_end, excluded.last_end)""")
                .params(
                        community.id(),
                        spans.keySet().stream().map(Series::meterId).toArray(String[]::new),
                        spans.keySet().stream()
                                .map(series -> String.valueOf(series.channel().letter()))
                                .toArray(String[]::new),
                        spans.values().stream()
                                .mapToLong(LongSummaryStatistics::getMin)
                                .toArray(),
                        spans.values().stream()
                                .mapToLong(LongSummaryStatistics::getMax)
                                .toArray())
                .update();
    }

    /** A revision in the making. */
    private final class Revision {
        private final Community community;
        private final int number;
        private final @Nullable CopyRows rows;
        private final Map<Series, LongSummaryStatistics> spans = new LinkedHashMap<>();
        private long changedValues;

        Revision(Community community, int number, @Nullable CopyRows rows) {
            this.community = community;
            this.number = number;
            this.rows = rows;
        }

        void take(PeriodRange day, SortedMap<Series, List<Interval>> values) {
            LocalDate date = LocalDate.ofInstant(day.start(), community.timeZone());
            Map<Series, ChannelDay> stored = load(community, date, day, values.keySet());
            ChannelDay empty = new ChannelDay(day);
            values.forEach((series, intervals) -> {
                ChannelDay before = stored.getOrDefault(series, empty);
                ChannelDay after = before.copy();
                intervals.forEach(after::put);
                Layer.between(before, after).ifPresent(layer -> add(date, series, layer));
                LongSummaryStatistics span = spans.computeIfAbsent(series, key -> new LongSummaryStatistics());
                span.accept(intervals.get(0).start());
                span.accept(intervals.get(intervals.size() - 1).end());
            });
        }

        private void add(LocalDate date, Series series, Layer layer) {
            changedValues += layer.changedPeriods();
            if (rows != null) {
                layer.writeTo(rows.add(community.id())
                        .add(date)
                        .add(series.meterId())
                        .add(String.valueOf(series.channel().letter()))
                        .add(number));
                rows.endRow();
                if (rows.size() > FLUSH_CHARS) {
                    rows.flush(dataSource);
                }
            }
        }
    }
}
