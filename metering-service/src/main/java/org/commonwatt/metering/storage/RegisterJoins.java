package org.commonwatt.metering.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.metering.formats.Measurement;
import org.commonwatt.metering.series.Grade;
import org.commonwatt.metering.series.Series;
import org.commonwatt.metering.series.Span;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The steps of registers from one import to another. Such a step stands only while both imports do. */
@Component
class RegisterJoins {
    private final JdbcClient jdbc;

    RegisterJoins(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Where later imports joined on to this one. */
    Map<Series, List<Span>> onTo(Community community, String importId) {
        return spans(jdbc.sql("SELECT * FROM register_join WHERE community_id = ? AND partner_id = ?")
                .params(community.id(), importId));
    }

    /** Joins the imports on either side of a withdrawn one, by a known total. Returns where. */
    Map<Series, List<Span>> closeOver(Community community, String withdrawnId) {
        return spans(jdbc.sql("""
    WITH standing AS (
        SELECT *, lag(read_at) OVER w AS since, lag(import_id) OVER w AS partner_id, value_mwh - lag(value_mwh) OVER w AS step,
               lag(is_last) OVER w AND device = lag(device) OVER w AS adjoins
        FROM register_end WHERE community_id = :community AND (community_id, import_id) NOT IN (SELECT * FROM withdrawn_import)
            AND meter_id IN (SELECT meter_id FROM register_end WHERE community_id = :community AND import_id = :import)
        WINDOW w AS (PARTITION BY meter_id, channel, register ORDER BY read_at, is_first)),
    steps AS (
        SELECT meter_id, channel, since, read_at, import_id, partner_id, coalesce(sum(step) FILTER (WHERE register = :whole), sum(step)) AS energy
        FROM standing
        WHERE is_first AND adjoins AND read_at > since AND read_at <= since + interval '400 days' AND EXISTS (
            SELECT FROM register_end gone WHERE (gone.community_id, gone.import_id, gone.meter_id, gone.channel) = (:community, :import, standing.meter_id, standing.channel)
                AND gone.read_at BETWEEN standing.since AND standing.read_at)
        GROUP BY 1, 2, 3, 4, 5, 6 HAVING min(step) >= 0),
    totals AS (
        INSERT INTO known_total (community_id, meter_id, channel, starts_at, ends_at, energy_mwh, grade, import_id)
        SELECT :community, meter_id, channel, since, read_at, energy, :grade::"char", import_id FROM steps)
    INSERT INTO register_join SELECT :community, meter_id, channel, since, read_at, import_id, partner_id FROM steps RETURNING *""")
                .param("community", community.id())
                .param("import", withdrawnId)
                .param("whole", Measurement.WHOLE)
                .param("grade", String.valueOf(Grade.SCALED.letter())));
    }

    private static Map<Series, List<Span>> spans(JdbcClient.StatementSpec statement) {
        Map<Series, List<Span>> joins = new HashMap<>();
        statement.query(row -> {
            joins.computeIfAbsent(Revisions.series(row), key -> new ArrayList<>())
                    .add(Span.of(Sql.instant(row, "starts_at"), Sql.instant(row, "ends_at")));
        });
        return joins;
    }
}
