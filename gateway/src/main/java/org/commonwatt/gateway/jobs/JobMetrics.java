package org.commonwatt.gateway.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import java.time.Clock;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.monitoring.QueryGauge;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The backlog of all services. */
@Configuration(proxyBeanMethods = false)
class JobMetrics {
    private static final String BY_STATE =
            " FROM unnest('{queued,running}'::text[]) wanted LEFT JOIN job ON state = wanted AND finished_at IS NULL GROUP BY wanted";

    @Bean
    QueryGauge jobBacklog(MeterRegistry registry, JdbcClient jdbc) {
        return new QueryGauge(
                MultiGauge.builder("commonwatt.job.backlog").description("Jobs that have not ended"),
                registry,
                "state",
                () -> jdbc.sql("SELECT wanted, count(id)" + BY_STATE));
    }

    @Bean
    QueryGauge oldestJob(MeterRegistry registry, JdbcClient jdbc, Clock clock) {
        return new QueryGauge(
                MultiGauge.builder("commonwatt.job.oldest")
                        .baseUnit("seconds")
                        .description("Since the oldest job that has not ended was submitted"),
                registry,
                "state",
                () -> jdbc.sql("SELECT wanted, greatest(0, extract(epoch FROM ? - min(created_at)))" + BY_STATE)
                        .param(Sql.timestamp(clock.instant())));
    }
}
