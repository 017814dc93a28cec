package org.commonwatt.metering.storage;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.intake.RegisterLog;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The first and last value of each register in each import, by which one file joins on to the next. */
final class RegisterEnds implements Intake.EarlierUploads {
    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Community community;
    private final String importId;
    private final CopyRows joins =
            new CopyRows("register_join", "community_id, meter_id, channel, starts_at, ends_at, import_id, partner_id");

    private record End(String importId, RegisterLog.Value value) {}

    RegisterEnds(JdbcClient jdbc, DataSource dataSource, Community community, String importId) {
        this.importId = importId;
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.community = community;
    }

    @Override
    public Optional<RegisterLog.Value> before(RegisterLog.Name name, long second) {
        return nearest(name, second, "read_at <= ? ORDER BY read_at DESC, is_last", "is_last");
    }

    @Override
    public Optional<RegisterLog.Value> after(RegisterLog.Name name, long second) {
        return nearest(name, second, "read_at >= ? ORDER BY read_at, is_first", "is_first");
    }

    void add(Map<RegisterLog.Name, RegisterLog> registers) {
        CopyRows rows = new CopyRows(
                "register_end",
                "community_id, meter_id, channel, register, read_at, import_id, value_mwh, device, is_first, is_last, dial_mwh");
        registers.forEach((name, log) -> {
            boolean single = log.first().at() == log.last().at();
            for (RegisterLog.Value end : single ? List.of(log.last()) : List.of(log.first(), log.last())) {
                rows.add(community.id())
                        .add(name.series().meterId())
                        .add(name.series().letter())
                        .add(name.register())
                        .add(Instant.ofEpochSecond(end.at()))
                        .add(importId)
                        .add(end.milliwattHours())
                        .add(end.device())
                        .add(end.at() == log.first().at())
                        .add(end.at() == log.last().at())
                        .add(log.rollOver())
                        .endRow();
            }
        });
        rows.flush(dataSource);
        joins.flush(dataSource);
    }

    /** The nearest end faces this way only if there is a gap; otherwise an earlier file covers the time. */
    private Optional<RegisterLog.Value> nearest(RegisterLog.Name name, long second, String order, String facing) {
        Optional<End> found = jdbc.sql(
                        "SELECT * FROM (SELECT * FROM register_end WHERE community_id = ? AND meter_id = ? AND channel = ?::\"char\" AND register = ?"
                                + " AND (community_id, import_id) NOT IN (SELECT * FROM withdrawn_import) AND " + order
                                + " LIMIT 1) nearest WHERE " + facing)
                .params(
                        community.id(),
                        name.series().meterId(),
                        name.series().letter(),
                        name.register(),
                        Sql.timestamp(Instant.ofEpochSecond(second)))
                .query((row, number) -> new End(
                        row.getString("import_id"),
                        new RegisterLog.Value(
                                Sql.instant(row, "read_at").getEpochSecond(),
                                row.getLong("value_mwh"),
                                row.getString("device"),
                                RegisterLog.EARLIER_UPLOAD)))
                .optional()
                .filter(end -> end.value().at() != second);
        found.ifPresent(end -> joins.add(community.id())
                .add(name.series().meterId())
                .add(name.series().letter())
                .add(Instant.ofEpochSecond(Math.min(second, end.value().at())))
                .add(Instant.ofEpochSecond(Math.max(second, end.value().at())))
                .add(importId)
                .add(end.importId())
                .endRow());
        return found.map(End::value);
    }
}
