package org.commonwatt.metering.storage;

import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** From when to when each series has values. */
@Component
public class Channels {
    private final JdbcClient jdbc;

    Channels(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public SortedMap<Series, Span> of(Community community, Collection<String> meterIds) {
        SortedMap<Series, Span> spans = new TreeMap<>();
        jdbc.sql("SELECT * FROM meter_channel WHERE community_id = ? AND meter_id = ANY (?)")
                .params(community.id(), meterIds.toArray(String[]::new))
                .query(row -> {
                    spans.put(
                            Revisions.series(row),
                            Span.of(Sql.instant(row, "first_start"), Sql.instant(row, "last_end")));
                });
        return spans;
    }

    void widen(Community community, Map<Series, Span> spans) {
        jdbc.sql("""
                INSERT INTO meter_channel AS known
                SELECT ?, meter, channel::"char", to_timestamp(first), to_timestamp(last)
                FROM unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[]) AS span (meter, channel, first, last)
                ON CONFLICT (community_id, meter_id, channel) DO UPDATE
                SET first_start = least(known.first_start, excluded.first_start), last_end = greatest(known.last_end, excluded.last_end)""")
                .params(
                        community.id(),
                        spans.keySet().stream().map(Series::meterId).toArray(String[]::new),
                        spans.keySet().stream().map(Series::letter).toArray(String[]::new),
                        spans.values().stream().mapToLong(Span::start).toArray(),
                        spans.values().stream().mapToLong(Span::end).toArray())
                .update();
    }

    void forget(Community community, Series series) {
        jdbc.sql("DELETE FROM meter_channel WHERE community_id = ? AND meter_id = ? AND channel = ?::\"char\"")
                .params(community.id(), series.meterId(), series.letter())
                .update();
    }
}
