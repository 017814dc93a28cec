package org.commonwatt.metering.storage;

import java.sql.ResultSet;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Track;
import org.commonwatt.platform.db.CopyRows;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** A day that came live has a row for every period. Its digest has one for every series, which is far quicker to read. */
@Component
class Digests {
    private static final int WORTHWHILE_ROWS_A_SERIES = 3;
    private static final int ROWS_AT_ONCE = 2000;

    private final JdbcClient jdbc;
    private final DataSource dataSource;

    Digests(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    /** It needs no lock, since revisions commit in order and never change. */
    @Transactional
    void renew(Community community, LocalDate date) {
        jdbc.sql("""
                SELECT max(revision)
                FROM (SELECT max(revision) AS revision, count(*) AS layers FROM reading_day
                      WHERE community_id = ? AND day = ? GROUP BY meter_id, channel) series
                HAVING avg(layers) >= ?""")
                .params(community.id(), date, WORTHWHILE_ROWS_A_SERIES)
                .query((row, number) -> row.getInt(1))
                .optional()
                .ifPresent(revision -> write(community, date, revision));
    }

    private void write(Community community, LocalDate date, int revision) {
        jdbc.sql("DELETE FROM reading_digest WHERE community_id = ? AND day = ?")
                .params(community.id(), date)
                .update();
        CopyRows rows = new CopyRows(
                "reading_digest",
                "community_id, day, meter_id, channel, revision, starts_at, narrow_mwh, wide_mwh, quality");
        PeriodRange day = community.calendar().day(date);
        jdbc.sql("""
                SELECT meter_id, channel, starts_at, coalesce(wide_mwh, narrow_mwh) AS energy_mwh, quality, parts FROM reading_day
                WHERE community_id = ? AND day = ? AND revision <= ? ORDER BY meter_id, channel, revision""")
                .withFetchSize(ROWS_AT_ONCE)
                .params(community.id(), date, revision)
                .query((ResultSet layers) -> {
                    for (boolean more = layers.next(); more; ) {
                        Series series = Revisions.series(layers);
                        Track track = new Track(day);
                        for (; more && Revisions.series(layers).equals(series); more = layers.next()) {
                            Layer.read(layers).layOver(track);
                        }
                        Layer.of(track, 0, day.count() - 1)
                                .writePeriodsTo(rows.add(community.id())
                                        .add(date)
                                        .add(series.meterId())
                                        .add(series.letter())
                                        .add(revision));
                        rows.endRow();
                        rows.flushIfFull(dataSource);
                    }
                    return rows;
                })
                .flush(dataSource);
    }
}
