package org.commonwatt.metering.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.metering.MeteringService.METERING;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Duration;
import org.commonwatt.platform.monitoring.QueryGauge;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.Test;

class ReadingMetricsTest {
    private final Api api = METERING.admin().newCommunity("UTC");

    @Test
    void theReadingLagIsThatOfTheMedianMeter() {
        TestClock clock = METERING.clock();
        api.importRows(
                "?unknownMeters=register",
                row("prompt", clock.period(-1), "1", "0")
                        + row("usual", clock.period(-5), "1", "0")
                        + row("dead", clock.period(-900), "1", "0"));

        METERING.bean(QueryGauge.class).refresh();

        assertThat(api.get("/actuator/prometheus")
                        .ok()
                        .asString()
                        .lines()
                        .filter(line ->
                                line.startsWith("commonwatt_reading_lag_seconds{") && line.contains(api.community()))
                        .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ')))))
                .containsExactly((double)
                        Duration.between(clock.period(-4), clock.instant()).toSeconds());
    }
}
