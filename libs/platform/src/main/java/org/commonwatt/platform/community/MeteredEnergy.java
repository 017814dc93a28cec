package org.commonwatt.platform.community;

import java.util.List;
import java.util.Map;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Reads the metering service's views {@code metered_energy} and {@code metered_channel}. */
@Component
public class MeteredEnergy {
    /** Meter-periods to hold at once, at about 24 bytes each. */
    private static final int CELLS_AT_ONCE = 200_000;

    /** Few enough that they are garbage before the next collection. It takes effect only in a transaction. */
    private static final int ROWS_AT_ONCE = 2000;

    private final JdbcClient jdbc;

    MeteredEnergy(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** The range in pieces of whole days' length that are small enough to read for so many meters. */
    public static List<PeriodRange> pieces(PeriodCalendar calendar, PeriodRange range, int meters) {
        int days = CELLS_AT_ONCE / calendar.periodsIn(1) / Math.max(1, meters);
        return range.split(calendar.periodsIn(Math.max(1, Math.min(days, 31))));
    }

    /** All meters of the roster, as of its revision. */
    @Transactional(readOnly = true)
    public MeteredSeries read(Community community, Roster roster, PeriodRange range) {
        return read(community, roster.meterNumbers(), range, roster.readingsRevision());
    }

    /** The meters whose readings in the range have changed since the revision. */
    public List<String> changedSince(Community community, PeriodRange range, int revision) {
        return jdbc.sql("""
   SELECT DISTINCT meter_id FROM metered_energy WHERE community_id = ? AND day = ANY (?::date[]) AND revision > ?
   AND starts_at < ? AND starts_at + periods * ? * interval '1 minute' > ? ORDER BY meter_id""")
                .params(
                        community.id(),
                        Sql.days(community.calendar(), range),
                        revision,
                        Sql.timestamp(range.end()),
                        community.periodMinutes(),
                        Sql.timestamp(range.start()))
                .query((row, number) -> row.getString(1))
                .list();
    }

    /** One meter, as of a revision. It has the number 0. */
    public MeteredSeries read(Community community, String meterId, PeriodRange range, int revision) {
        return read(community, Map.of(meterId, 0), range, revision);
    }

    private MeteredSeries read(Community community, Map<String, Integer> meters, PeriodRange range, int revision) {
        MeteredSeries series = new MeteredSeries(range, meters.size());
        // Naming the days and a lone meter lets the key find its rows; for a whole roster a scan of the days is
        // quicker.
        String only = meters.size() == 1 ? " AND meter_id = :meter" : "";
        String meter = meters.keySet().stream().findAny().orElse("");
        markUnmeteredChannels(community, meters, series, only, meter);
        jdbc.sql("SELECT meter_id, channel, starts_at, energy_mwh, quality FROM metered_energy"
                        + " WHERE community_id = :community AND day = ANY (:days::date[]) AND revision <= :revision"
                        + only
                        + " ORDER BY day, meter_id, channel, revision")
                .withFetchSize(ROWS_AT_ONCE)
                .param("community", community.id())
                .param("days", Sql.days(community.calendar(), range))
                .param("revision", revision)
                .param("meter", meter)
                .query(row -> {
                    Integer number = meters.get(row.getString("meter_id"));
                    if (number != null) {
                        series.overlay(
                                number,
                                Channel.of(row.getString("channel").charAt(0)),
                                Sql.instant(row, "starts_at"),
                                Sql.sentLongs(row, "energy_mwh"),
                                row.getString("quality"));
                    }
                });
        return series;
    }

    /** A meter need not measure both directions, and one that imports has no export before its first export reading. */
    private void markUnmeteredChannels(
            Community community, Map<String, Integer> meters, MeteredSeries series, String only, String meter) {
        jdbc.sql("""
                SELECT meter_id, bool_or(channel = 'I') AS imports, min(first_start) FILTER (WHERE channel = 'X') AS exports_from
                FROM metered_channel WHERE community_id = :community AND channel IN ('I', 'X')""" + only + " GROUP BY meter_id")
                .param("community", community.id())
                .param("meter", meter)
                .query(row -> {
                    Integer number = meters.get(row.getString("meter_id"));
                    if (number == null) {
                        return;
                    }
                    if (!row.getBoolean("imports")) {
                        series.unmeteredBefore(number, Channel.IMPORT, null);
                    } else {
                        series.unmeteredBefore(number, Channel.EXPORT, Sql.optionalInstant(row, "exports_from"));
                    }
                });
    }
}
