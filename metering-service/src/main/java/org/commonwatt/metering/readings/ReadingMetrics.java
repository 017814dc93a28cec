package org.commonwatt.metering.readings;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import java.time.Clock;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.monitoring.QueryGauge;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

@Configuration(proxyBeanMethods = false)
class ReadingMetrics {
    @Bean
    QueryGauge readingLag(MeterRegistry registry, JdbcClient jdbc, Clock clock) {
        return new QueryGauge(
                MultiGauge.builder("commonwatt.reading.lag")
                        .baseUnit("seconds")
                        .description("Since the end of the latest reading of the community's median meter"),
                registry,
                "community",
                () -> jdbc.sql("""
                        SELECT community_id, greatest(0, extract(epoch FROM ? - percentile_disc(0.5) WITHIN GROUP (ORDER BY last_end)))
                        FROM (SELECT community_id, max(last_end) AS last_end FROM meter_channel GROUP BY community_id, meter_id) meters
                        GROUP BY community_id""").param(Sql.timestamp(clock.instant())));
    }
}
