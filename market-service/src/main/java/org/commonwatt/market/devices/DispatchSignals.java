package org.commonwatt.market.devices;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The community's latest flow for each kWh of the batteries that follow it, in kW. */
@Component
class DispatchSignals {
    /** An older signal is taken as lost. */
    static final Duration LIFE = Duration.ofMinutes(5);

    private final JdbcClient jdbc;

    DispatchSignals(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    void put(Community community, Instant now, double kwPerKwh) {
        jdbc.sql("""
                INSERT INTO dispatch_signal (community_id, measured_at, kw_per_kwh) VALUES (?, ?, ?)
                ON CONFLICT (community_id) DO UPDATE SET measured_at = excluded.measured_at, kw_per_kwh = excluded.kw_per_kwh""").params(community.id(), Sql.timestamp(now), kwPerKwh).update();
    }

    Optional<Double> fresh(Community community, Instant now) {
        return jdbc.sql("SELECT kw_per_kwh FROM dispatch_signal WHERE community_id = ? AND measured_at > ?")
                .params(community.id(), Sql.timestamp(now.minus(LIFE)))
                .query((row, number) -> row.getDouble(1))
                .optional();
    }
}
