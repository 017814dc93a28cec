package org.commonwatt.metering.storage;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Series;
import org.commonwatt.metering.intake.HeldValue;
import org.commonwatt.platform.db.Sql;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Values that wait for an operator's decision, and the decisions made. */
@Component
public class HeldReadings {
    /** What became of a held value. */
    public enum State {
        PENDING,
        ACCEPTED,
        REPLACED,
        DISCARDED,
        /** Its import was withdrawn. */
        WITHDRAWN
    }

    /** A value that was not stored when it came. */
    public record HeldReading(
            long id,
            String meterId,
            Channel channel,
            Instant start,
            Instant end,
            BigDecimal kwh,
            @JsonIgnore Grade grade,
            String reason,
            @Nullable String importId,
            State state,

            @Schema(description = "What was stored by the decision.") @Nullable
            Energy storedKwh,

            @Nullable Instant decidedAt) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    HeldReadings(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public List<HeldReading> list(Community community, State state, long afterId, int limit) {
        return jdbc.sql(
                        "SELECT * FROM held_reading WHERE community_id = ? AND state = ? AND id > ? ORDER BY id LIMIT ?")
                .params(community.id(), state.name(), afterId, limit)
                .query((row, number) -> held(row))
                .list();
    }

    public Optional<HeldReading> find(Community community, long id) {
        return jdbc.sql("SELECT * FROM held_reading WHERE community_id = ? AND id = ?")
                .params(community.id(), id)
                .query((row, number) -> held(row))
                .optional();
    }

    /** How many are pending on each local day of the range. */
    public Map<LocalDate, Long> pendingByDay(Community community, PeriodRange range) {
        return jdbc
                .sql(
                        "SELECT starts_at FROM held_reading WHERE community_id = ? AND state = 'PENDING' AND starts_at >= ? AND starts_at < ?")
                .params(community.id(), Sql.timestamp(range.start()), Sql.timestamp(range.end()))
                .query((row, number) -> LocalDate.ofInstant(Sql.instant(row, "starts_at"), community.timeZone()))
                .list()
                .stream()
                .collect(groupingBy(day -> day, Collectors.counting()));
    }

    public void decide(Community community, long id, State state, @Nullable Energy stored) {
        jdbc.sql("UPDATE held_reading SET state = ?, decided_mwh = ?, decided_at = ? WHERE community_id = ? AND id = ?")
                .params(Arrays.asList(
                        state.name(),
                        stored == null ? null : stored.milliwattHours(),
                        Sql.timestamp(clock.instant()),
                        community.id(),
                        id))
                .update();
    }

    public void withdraw(Community community, String importId) {
        jdbc.sql("UPDATE held_reading SET state = 'WITHDRAWN' WHERE community_id = ? AND import_id = ?")
                .params(community.id(), importId)
                .update();
    }

    /** A value that is held already, or was decided on, is not held again. */
    void add(Community community, @Nullable String importId, List<HeldValue> values) {
        if (values.isEmpty()) {
            return;
        }
        jdbc.sql("""
                INSERT INTO held_reading (community_id, import_id, meter_id, channel, starts_at, ends_at, energy_mwh, grade, reason)
                SELECT ?, ?, meter, channel::"char", to_timestamp(first), to_timestamp(last), energy, grade::"char", reason
                FROM unnest(?::text[], ?::text[], ?::bigint[], ?::bigint[], ?::bigint[], ?::text[], ?::text[]) AS held (meter, channel, first, last, energy, grade, reason)
                ON CONFLICT DO NOTHING""")
                .params(Arrays.asList(
                        community.id(),
                        importId,
                        values.stream().map(held -> held.series().meterId()).toArray(String[]::new),
                        values.stream().map(held -> held.series().letter()).toArray(String[]::new),
                        values.stream().mapToLong(held -> held.value().start()).toArray(),
                        values.stream().mapToLong(held -> held.value().end()).toArray(),
                        values.stream()
                                .mapToLong(held -> held.value().milliwattHours())
                                .toArray(),
                        values.stream()
                                .map(held -> String.valueOf(held.value().grade().letter()))
                                .toArray(String[]::new),
                        values.stream().map(HeldValue::reason).toArray(String[]::new)))
                .update();
    }

    private static HeldReading held(ResultSet row) throws SQLException {
        Series series = Revisions.series(row);
        Long stored = row.getObject("decided_mwh", Long.class);
        return new HeldReading(
                row.getLong("id"),
                series.meterId(),
                series.channel(),
                Sql.instant(row, "starts_at"),
                Sql.instant(row, "ends_at"),
                BigDecimal.valueOf(row.getLong("energy_mwh"), 6).stripTrailingZeros(),
                Grade.of(row.getString("grade").charAt(0)),
                row.getString("reason"),
                row.getString("import_id"),
                State.valueOf(row.getString("state")),
                stored == null ? null : new Energy(stored),
                Sql.optionalInstant(row, "decided_at"));
    }
}
