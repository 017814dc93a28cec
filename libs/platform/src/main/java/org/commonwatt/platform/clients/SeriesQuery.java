package org.commonwatt.platform.clients;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Fills one {@link MeteredSeries} as of a revision: each day from its digest, if it has one, and then from the rows after that. */
final class SeriesQuery {
    /** Few enough that they are garbage before the next collection. It takes effect only in a transaction. */
    private static final int ROWS_AT_ONCE = 2000;

    private final JdbcClient jdbc;
    private final Community community;
    private final Map<String, Integer> meters;
    private final int revision;
    private final MeteredSeries series;

    SeriesQuery(JdbcClient jdbc, Community community, Map<String, Integer> meters, PeriodRange range, int revision) {
        this.jdbc = jdbc;
        this.community = community;
        this.meters = meters;
        this.revision = revision;
        this.series = new MeteredSeries(range, meters.size());
    }

    MeteredSeries run(ChannelRule channels) {
        markUnmeteredChannels(channels);
        String[] days = Sql.days(community.calendar(), series.range());
        Map<String, Integer> digested = layDigests(days);
        if (!digested.isEmpty()) {
            layRowsAfter(digested);
        }
        layRows(Stream.of(days).filter(day -> !digested.containsKey(day)).toArray(String[]::new));
        return series;
    }

    private void markUnmeteredChannels(ChannelRule channels) {
        select("""
                SELECT meter_id, bool_or(channel = 'I') AS imports, min(first_start) FILTER (WHERE channel = 'X') AS exports_from
                FROM metered_channel WHERE $ours AND channel IN ('I', 'X') GROUP BY meter_id""").query(row -> {
            Integer number = meters.get(row.getString("meter_id"));
            if (number != null) {
                channels.mark(series, number, row.getBoolean("imports"), Sql.optionalInstant(row, "exports_from"));
            }
        });
    }

    /** Returns the revision of each day's digest. */
    private Map<String, Integer> layDigests(String[] days) {
        Map<String, Integer> digested = new HashMap<>();
        select("""
                SELECT meter_id, channel, starts_at, energy_mwh, quality, day::text, revision FROM metered_digest
                WHERE $ours AND day = ANY (:days::date[]) AND revision <= :revision""").param("days", days).query(row -> {
            digested.put(row.getString("day"), row.getInt("revision"));
            lay(row);
        });
        return digested;
    }

    /** OFFSET keeps the planner from reading each day whole to compare its revisions. */
    private void layRowsAfter(Map<String, Integer> digested) {
        select("""
                SELECT meter_id, channel, starts_at, energy_mwh, quality
                FROM unnest(:days::date[], :digested::integer[]) AS digest (of_day, up_to),
                     LATERAL (SELECT * FROM metered_energy
                              WHERE $ours AND day = of_day AND revision > up_to AND revision <= :revision OFFSET 0) later
                ORDER BY revision""")
                .param("days", digested.keySet().toArray(String[]::new))
                .param("digested", digested.values().toArray(Integer[]::new))
                .query(this::lay);
    }

    private void layRows(String[] days) {
        select("""
                SELECT meter_id, channel, starts_at, energy_mwh, quality FROM metered_energy
                WHERE $ours AND day = ANY (:days::date[]) AND revision <= :revision ORDER BY day, meter_id, channel, revision""").param("days", days).query(this::lay);
    }

    private void lay(ResultSet row) throws SQLException {
        Integer number = meters.get(row.getString("meter_id"));
        if (number != null) {
            series.overlay(
                    number,
                    Channel.of(row.getString("channel").charAt(0)),
                    Sql.instant(row, "starts_at"),
                    Sql.sentLongs(row, "energy_mwh"),
                    row.getString("quality"));
        }
    }

    /** Naming a lone meter lets the key find its rows; for a whole roster a scan of the days is quicker. */
    private JdbcClient.StatementSpec select(String sql) {
        return jdbc.sql(sql.replace(
                        "$ours", "community_id = :community" + (meters.size() == 1 ? " AND meter_id = :meter" : "")))
                .withFetchSize(ROWS_AT_ONCE)
                .param("community", community.id())
                .param("meter", meters.keySet().stream().findAny().orElse(""))
                .param("revision", revision);
    }
}
