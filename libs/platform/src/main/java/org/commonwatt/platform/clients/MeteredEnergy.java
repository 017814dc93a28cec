package org.commonwatt.platform.clients;

import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MeteredSeries;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Reads the metering service's views {@code metered_energy}, {@code metered_digest} and {@code metered_channel}. */
@Component
public class MeteredEnergy {
    /** Meter-periods to hold at once, at about 24 bytes each. */
    private static final int CELLS_AT_ONCE = 200_000;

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
        return read(community, roster, range, ChannelRule.EXPORT_FROM_FIRST_READING);
    }

    /** The same, under a rule of the caller's choice. */
    @Transactional(readOnly = true)
    public MeteredSeries read(Community community, Roster roster, PeriodRange range, ChannelRule channels) {
        return new SeriesQuery(jdbc, community, roster.meterNumbers(), range, roster.readingsRevision()).run(channels);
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
        return new SeriesQuery(jdbc, community, Map.of(meterId, 0), range, revision)
                .run(ChannelRule.EXPORT_FROM_FIRST_READING);
    }
}
