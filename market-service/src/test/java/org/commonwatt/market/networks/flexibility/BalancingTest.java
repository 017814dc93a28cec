package org.commonwatt.market.networks.flexibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a reserve contract or a limit asks of a meter, and what its readings then verify. */
class BalancingTest {

    private final Api api = MARKET.admin().newCommunity("UTC");
    private final Instant start = Instant.parse("2025-06-10T10:00:00Z");
    private final Instant second = start.plusSeconds(1800);
    private final Instant end = start.plusSeconds(3600);

    @BeforeEach
    void twoHomes() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
    }

    private void forecast(Instant period, String nearImport, String farImport, String farExport) {
        Instant yesterday = period.minus(Duration.ofDays(1));
        api.importRows("", row("near", yesterday, nearImport, "0") + row("far", yesterday, farImport, farExport));
    }

    private JsonNode clear(Instant period) {
        api.post("/auctions/" + period + "/clearing", "").ok();
        return api.items("/network-status?from=" + period).get(0);
    }

    @Test
    void reserveIsCalledUntilItRunsOutAndNoMoreCountsAsDeliveredThanWasCalled() {
        api.put(
                        "/reserve-contracts/battery",
                        "{'meterId': 'far', 'from': '%s', 'to': '%s', 'hours': {'from': '%s', 'to': '%s'}, 'kw': 4, 'kwh': 2.5, 'availabilityPrice': 0.07, 'utilisationPrice': 1}",
                        start,
                        end,
                        start.toString().substring(11, 16),
                        end.toString().substring(11, 16))
                .ok();
        api.put(
                        "/networks/lane/instructions/peak",
                        "{'type': 'flexibility', 'direction': 'import', 'kw': 3, 'from': '%s', 'to': '%s'}",
                        start,
                        end)
                .ok();
        forecast(start, "4", "0.5", "0");
        forecast(second, "4", "0.5", "0");

        assertThat(each(clear(start).path("reserveCalls"), "connection", "kwh")).containsExactly("far -1.5");
        assertThat(each(clear(second).path("reserveCalls"), "connection", "kwh"))
                .containsExactly("far -1");

        // First 0.2 kWh more than was called, then only 0.3 of it.
        MARKET.clock().set(end);
        api.importRows(
                "",
                row("near", start, "4", "0")
                        + row("far", start, "0", "1.2")
                        + row("near", second, "4", "0")
                        + row("far", second, "0.2", "0"));

        assertThat(api.items("/networks/lane/deliveries?from=" + start + "&to=" + end).stream()
                        .map(delivery -> fields(delivery, "reserves/0/deliveredKwh")))
                .containsExactly("1.5", "0.3");
    }

    @Test
    void aLimitOnEachConnectionCurtailsWhatIsForecastBeyondIt() {
        api.put("/networks/lane/settings", "{'compensation': 0.4}").ok();
        api.put(
                        "/networks/lane/instructions/storm",
                        "{'type': 'limit', 'direction': 'export', 'kw': 2, 'perConnection': true, 'from': '%s', 'to': '%s'}",
                        start,
                        end)
                .ok();
        for (Instant period : List.of(start, second)) {
            forecast(period, "0", "0", "3");
            assertThat(fields(clear(period), "curtailedKwh")).isEqualTo("2");
        }
    }

    @Test
    void aReplaySaysWhatItWouldHaveCurtailedOfEachMeter() {
        api.put("/networks/lane/settings", "{'compensation': 0.4}").ok();
        MARKET.clock().set(end);
        api.importRows(
                "",
                row("near", start, "0", "0")
                        + row("far", start, "0", "3")
                        + row("near", second, "0", "0")
                        + row("far", second, "0", "3"));

        assertThat(api.result(api.post("/auction-replays", "{'from': '%s', 'to': '%s'}", start, end))
                        .at("/curtailedKwhByMeter/far")
                        .asDouble())
                .isBetween(1.952, 1.96);
    }
}
