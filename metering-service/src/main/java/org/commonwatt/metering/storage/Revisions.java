package org.commonwatt.metering.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The revisions of a community's readings, and the tracks that they add up to. */
@Component
public class Revisions {
    /** One revision's part in a series. */
    record Change(int revision, Source source, @Nullable String importId, Instant recordedAt, Layer layer) {}

    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Locks locks;
    private final Clock clock;

    Revisions(JdbcClient jdbc, DataSource dataSource, Locks locks, Clock clock) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.locks = locks;
        this.clock = clock;
    }

    public int latest(Community community) {
        return jdbc.sql("SELECT coalesce(max(revision), 0) FROM reading_revision WHERE community_id = ?")
                .param(community.id())
                .query(Integer.class)
                .single();
    }

    /** Takes the community's readings for this transaction. */
    public void lock(Community community) {
        locks.exclusive("readings", community.id());
    }

    Revision begin(Community community, Source source, @Nullable String importId) {
        int number = latest(community) + 1;
        return new Revision(
                dataSource,
                community,
                number,
                () -> jdbc.sql("INSERT INTO reading_revision VALUES (?, ?, ?, ?, ?)")
                        .params(Arrays.asList(
                                community.id(), number, source.name(), importId, Sql.timestamp(clock.instant())))
                        .update());
    }

    /** One day of all channels of some meters. A series with nothing stored is left out. */
    Map<Series, Track> day(Community community, LocalDate date, PeriodRange day, Set<Series> series) {
        Map<Series, Track> tracks = new HashMap<>();
        jdbc.sql("""
                SELECT meter_id, channel, starts_at, coalesce(wide_mwh, narrow_mwh) AS energy_mwh, quality, parts FROM reading_day
                WHERE community_id = ? AND day = ? AND meter_id = ANY (?) ORDER BY meter_id, channel, revision""")
                .params(
                        community.id(),
                        date,
                        series.stream().map(Series::meterId).distinct().toArray(String[]::new))
                .query(row -> {
                    Layer.read(row).layOver(tracks.computeIfAbsent(series(row), key -> new Track(day)));
                });
        return tracks;
    }

    /** The series that have at any revision had a period of this day that was not whole and measured. */
    Set<Series> notPlainlyMeasured(Community community, LocalDate date) {
        return jdbc.sql(
                        "SELECT DISTINCT meter_id, channel FROM reading_day WHERE community_id = ? AND day = ? AND quality <> 'A'")
                .params(community.id(), date)
                .query((row, number) -> series(row))
                .set();
    }

    /** Whether a message made after the instant, and not withdrawn, has changed this day. */
    boolean isSuperseded(Community community, Series series, LocalDate date, Instant madeAt) {
        return jdbc.sql("""
                SELECT EXISTS (SELECT FROM reading_day JOIN reading_revision USING (community_id, revision)
                               WHERE community_id = ? AND day = ? AND meter_id = ? AND channel = ?::"char" AND made_at > ?
                                 AND (community_id, import_id) NOT IN (SELECT * FROM withdrawn_import))""")
                .params(community.id(), date, series.meterId(), series.letter(), Sql.timestamp(madeAt))
                .query(Boolean.class)
                .single();
    }

    /** An empty track of the whole days that the span touches. */
    static Track emptyTrack(Community community, Span span) {
        PeriodCalendar calendar = community.calendar();
        return new Track(calendar.overlapping(
                calendar.startOf(calendar.dayOf(span.from())),
                calendar.startOf(calendar.dayOf(span.to().minusSeconds(1)).plusDays(1))));
    }

    /** The series as it stands, over the whole days that the span touches. */
    Track track(Community community, Series series, Span span) {
        Track track = emptyTrack(community, span);
        changes(community, series, track).forEach(change -> change.layer().layOver(track));
        return track;
    }

    /** All that has happened to the series in the days of the track, oldest first. */
    List<Change> changes(Community community, Series series, Track days) {
        PeriodCalendar calendar = community.calendar();
        return jdbc.sql("""
                SELECT revision, source, import_id, recorded_at, starts_at, coalesce(wide_mwh, narrow_mwh) AS energy_mwh, quality, parts
                FROM reading_day JOIN reading_revision USING (community_id, revision)
                WHERE community_id = ? AND day = ANY (?::date[]) AND meter_id = ? AND channel = ?::"char" ORDER BY revision""")
                .params(community.id(), Sql.days(calendar, days.range()), series.meterId(), series.letter())
                .query((row, number) -> new Change(
                        row.getInt("revision"),
                        Source.valueOf(row.getString("source")),
                        row.getString("import_id"),
                        Sql.instant(row, "recorded_at"),
                        Layer.read(row)))
                .list();
    }

    static Series series(ResultSet row) throws SQLException {
        return new Series(
                row.getString("meter_id"), Channel.of(row.getString("channel").charAt(0)));
    }
}
