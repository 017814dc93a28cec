package org.commonwatt.market.auctions.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.market.MarketService.MARKET;

import org.commonwatt.platform.monitoring.QueryGauge;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.Test;

class GateMetricsTest {
    private final Api api = MARKET.admin().newCommunity("UTC");

    /** Of the first series with that name and label, as Prometheus would read it now. */
    private static double metric(String name, String label) {
        MARKET.bean(QueryGauge.class).refresh();
        return MARKET.admin()
                .get("/actuator/prometheus")
                .ok()
                .asString()
                .lines()
                .filter(line -> line.startsWith(name + "{") && line.contains(label))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aGateThatIsHeldUpShowsAsOverdueAndThenAsMissed() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("home");
        DueGates.close(api);
        assertThat(metric("commonwatt_gate_overdue_seconds", api.community())).isZero();
        double missed = metric("commonwatt_gates_missed_total", "");
        double seconds = metric("commonwatt_gate_publication_seconds_sum", "");

        // The gate is 300 seconds before its period, which began 100 seconds ago.
        MARKET.clock().set(MARKET.clock().period(1).plusSeconds(100));
        assertThat(metric("commonwatt_gate_overdue_seconds", api.community())).isEqualTo(400);
        DueGates.close(api);

        assertThat(metric("commonwatt_gate_overdue_seconds", api.community())).isZero();
        assertThat(metric("commonwatt_gates_missed_total", "")).isEqualTo(missed + 1);
        assertThat(metric("commonwatt_gate_publication_seconds_sum", "") - seconds)
                .isCloseTo(400, within(1e-3));
    }
}
