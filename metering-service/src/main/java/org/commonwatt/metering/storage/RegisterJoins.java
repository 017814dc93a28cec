package org.commonwatt.metering.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.intake.Delivery;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The steps of registers from one import to another. Such a step stands only while both imports do. */
@Component
class RegisterJoins {
    private record Join(Series series, Span span, String importId, String partnerId) {}

    private final JdbcClient jdbc;
    private final KnownTotals totals;
    private final Holdings holdings;

    RegisterJoins(JdbcClient jdbc, KnownTotals totals, Holdings holdings) {
        this.jdbc = jdbc;
        this.totals = totals;
        this.holdings = holdings;
    }

    /** Where later imports joined on to this one, as far as their steps reach. */
    Map<Series, List<Span>> onTo(Community community, String importId) {
        Map<Series, List<Span>> joins = new HashMap<>();
        jdbc.sql("""
    SELECT link.meter_id, link.channel, least(link.starts_at, step.starts_at) AS starts_at, greatest(link.ends_at, step.ends_at) AS ends_at
    FROM register_join link LEFT JOIN known_total step
        ON (step.community_id, step.meter_id, step.channel, step.import_id) = (link.community_id, link.meter_id, link.channel, link.import_id)
            AND step.starts_at <= link.starts_at AND step.ends_at >= link.ends_at
    WHERE link.community_id = ? AND link.partner_id = ?""").params(community.id(), importId).query(row -> {
            joins.computeIfAbsent(Revisions.series(row), key -> new ArrayList<>())
                    .add(Span.of(Sql.instant(row, "starts_at"), Sql.instant(row, "ends_at")));
        });
        return joins;
    }

    /** Joins the imports on either side of a withdrawn one, by a known total. Returns where. */
    Map<Series, List<Span>> closeOver(Community community, String withdrawnId) throws IOException {
        Map<String, Capacity> capacities = holdings.capacities(community);
        Map<Series, List<Span>> joins = new HashMap<>();
        for (Map.Entry<Join, RegisterGap> gap :
                gapsLeftBy(community, withdrawnId).entrySet()) {
            Join join = gap.getKey();
            gap.getValue()
                    .total(
                            community.calendar(),
                            requireNonNull(capacities.get(join.series().meterId())))
                    .ifPresent(total -> {
                        add(community, join, total);
                        joins.computeIfAbsent(join.series(), key -> new ArrayList<>())
                                .add(join.span());
                    });
        }
        return joins;
    }

    private Map<Join, RegisterGap> gapsLeftBy(Community community, String withdrawnId) {
        Map<Join, RegisterGap> gaps = new LinkedHashMap<>();
        jdbc.sql("""
    WITH standing AS (
        SELECT *, lag(is_last) OVER w AS adjoins, lag(import_id) OVER w AS partner_id,
               lag(read_at) OVER w AS since, lag(value_mwh) OVER w AS earlier_mwh, lag(device) OVER w AS earlier_device,
               lead(read_at) OVER w AS next_at, lead(value_mwh) OVER w AS next_mwh, lead(device) OVER w AS next_device
        FROM register_end WHERE community_id = :community AND (community_id, import_id) NOT IN (SELECT * FROM withdrawn_import)
            AND meter_id IN (SELECT meter_id FROM register_end WHERE community_id = :community AND import_id = :import)
        WINDOW w AS (PARTITION BY meter_id, channel, register ORDER BY read_at, is_first))
    SELECT * FROM standing WHERE is_first AND adjoins AND read_at > since AND EXISTS (
        SELECT FROM register_end gone WHERE (gone.community_id, gone.import_id, gone.meter_id, gone.channel) = (:community, :import, standing.meter_id, standing.channel)
            AND gone.read_at BETWEEN standing.since AND standing.read_at)
    ORDER BY meter_id, channel, read_at, register""")
                .param("community", community.id())
                .param("import", withdrawnId)
                .query(row -> {
                    Span span = Span.of(Sql.instant(row, "since"), Sql.instant(row, "read_at"));
                    RegisterGap gap = gaps.computeIfAbsent(
                            new Join(
                                    Revisions.series(row),
                                    span,
                                    row.getString("import_id"),
                                    row.getString("partner_id")),
                            join -> new RegisterGap(join.series(), span));
                    String register = row.getString("register");
                    gap.addEarlier(register, row.getLong("earlier_mwh"), row.getString("earlier_device"));
                    gap.addLater(
                            register,
                            span.to(),
                            row.getLong("value_mwh"),
                            row.getString("device"),
                            row.getLong("dial_mwh"));
                    if (!row.getBoolean("is_last")) {
                        gap.addLater(
                                register,
                                Sql.instant(row, "next_at"),
                                row.getLong("next_mwh"),
                                row.getString("next_device"),
                                row.getLong("dial_mwh"));
                    }
                });
        return gaps;
    }

    private void add(Community community, Join join, Interval total) {
        totals.add(community, join.importId(), Map.of(join.series(), new Delivery(List.of(), List.of(total), null)));
        jdbc.sql("INSERT INTO register_join VALUES (?, ?, ?::\"char\", ?, ?, ?, ?)")
                .params(
                        community.id(),
                        join.series().meterId(),
                        join.series().letter(),
                        Sql.timestamp(join.span().from()),
                        Sql.timestamp(join.span().to()),
                        join.importId(),
                        join.partnerId())
                .update();
    }
}
