package org.commonwatt.metering.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.intake.Delivery;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Measured totals, which the finer values of their time must add up to. */
@Component
class KnownTotals {
    private final JdbcClient jdbc;
    private final DataSource dataSource;

    KnownTotals(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    void add(Community community, @Nullable String importId, Map<Series, Delivery> deliveries) {
        CopyRows rows = new CopyRows(
                "known_total", "community_id, meter_id, channel, starts_at, ends_at, energy_mwh, grade, import_id");
        deliveries.forEach((series, delivery) -> delivery.totals()
                .forEach(total -> rows.add(community.id())
                        .add(series.meterId())
                        .add(series.letter())
                        .add(total.span().from())
                        .add(total.span().to())
                        .add(total.milliwattHours())
                        .add(String.valueOf(total.grade().letter()))
                        .add(importId)
                        .endRow()));
        rows.flush(dataSource);
    }

    /**
     * The latest for each interval that overlaps the span, leaving out withdrawn imports and the steps that joined on to them.
     * Such a step is longer than its join where it ran past a misread value. The newest come first.
     */
    List<Interval> overlapping(Community community, Series series, Span span) {
        return jdbc.sql("""
    WITH broken AS MATERIALIZED (SELECT * FROM broken_join WHERE community_id = :community AND meter_id = :meter AND channel = :channel::"char")
    SELECT * FROM (
        SELECT DISTINCT ON (ends_at, starts_at) * FROM known_total total
        WHERE community_id = :community AND meter_id = :meter AND channel = :channel::"char" AND ends_at > :from AND starts_at < :to
          AND NOT EXISTS (SELECT FROM withdrawn_import gone WHERE (gone.community_id, gone.import_id) = (total.community_id, total.import_id))
          AND CASE WHEN EXISTS (SELECT FROM broken WHERE import_id = total.import_id AND starts_at >= total.starts_at AND ends_at <= total.ends_at)
              THEN EXISTS (
                  SELECT FROM register_join WHERE (community_id, partner_id) NOT IN (SELECT * FROM withdrawn_import)
                      AND (community_id, meter_id, channel, starts_at, ends_at, import_id)
                          = (total.community_id, total.meter_id, total.channel, total.starts_at, total.ends_at, total.import_id))
              ELSE true END
        ORDER BY ends_at, starts_at, number DESC) latest
    ORDER BY number DESC""")
                .param("community", community.id())
                .param("meter", series.meterId())
                .param("channel", series.letter())
                .param("from", Sql.timestamp(span.from()))
                .param("to", Sql.timestamp(span.to()))
                .query((row, number) -> new Interval(
                        Sql.instant(row, "starts_at").getEpochSecond(),
                        Sql.instant(row, "ends_at").getEpochSecond(),
                        row.getLong("energy_mwh"),
                        Grade.of(row.getString("grade").charAt(0))))
                .list();
    }

    /** From each series' first total of the import to its last. */
    Map<Series, Span> ofImport(Community community, String importId) {
        Map<Series, Span> spans = new HashMap<>();
        jdbc.sql(
                        "SELECT meter_id, channel, min(starts_at) AS first, max(ends_at) AS last FROM known_total WHERE community_id = ? AND import_id = ? GROUP BY 1, 2")
                .params(community.id(), importId)
                .query(row -> {
                    spans.put(Revisions.series(row), Span.of(Sql.instant(row, "first"), Sql.instant(row, "last")));
                });
        return spans;
    }
}
