package org.commonwatt.market.auctions.trading;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Timer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.LongStream;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.monitoring.QueryGauge;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** How promptly the scheduler publishes. */
@Configuration(proxyBeanMethods = false)
class GateMetrics {
    /** For a market whose gates close as their periods begin. */
    private static final Duration GRACE = Duration.ofMinutes(1);

    private final Timer publication;
    private final Counter missed;
    private final Clock clock;

    GateMetrics(MeterRegistry registry, Clock clock) {
        this.clock = clock;
        publication = Timer.builder("commonwatt.gate.publication")
                .description("From a gate to the publication of its auction")
                .serviceLevelObjectives(LongStream.of(1, 2, 5, 10, 30, 60, 300)
                        .mapToObj(Duration::ofSeconds)
                        .toArray(Duration[]::new))
                .register(registry);
        missed = Counter.builder("commonwatt.gates.missed")
                .description("Auctions published after their period began, and over a minute after their gate")
                .register(registry);
    }

    @Bean
    QueryGauge overdueGates(MeterRegistry registry, JdbcClient jdbc) {
        return new QueryGauge(
                MultiGauge.builder("commonwatt.gate.overdue")
                        .baseUnit("seconds")
                        .description("Since the oldest gate that is due and has not closed"),
                registry,
                "community",
                () -> jdbc.sql(
                                "SELECT community_id, greatest(0, extract(epoch FROM ? - closed_until) + 60 * gate_closure_minutes) FROM market WHERE closed_until IS NOT NULL")
                        .param(Sql.timestamp(clock.instant())));
    }

    void published(Gates.Closed closed) {
        Instant now = clock.instant();
        publication.record(Duration.between(closed.gate(), now));
        if (now.isAfter(closed.period().start()) && now.isAfter(closed.gate().plus(GRACE))) {
            missed.increment();
        }
    }
}
