package org.commonwatt.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** From a reserve contract or a curtailment, through the meter, to the bill. */
class BalancingTest {

    private final Api api = Stack.ADMIN.newCommunity("UTC");
    private final Instant start = Stack.period(2);
    private final Instant second = start.plusSeconds(1800);
    private final Instant end = start.plusSeconds(3600);

    @BeforeEach
    void twoHomes() {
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

    private String draft() {
        return "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '%s', 'method': {'type': 'mid-market'}}",
                                start,
                                end)),
                        "id");
    }

    private List<String> lines(String run, int member) {
        return each(api.items(run + "/bills").get(member).path("lines"), "kind", "kwh", "amount");
    }

    @Test
    void reserveIsCalledUntilItRunsOutAndEachDeliveredKwhIsPaidOnce() {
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
        Stack.moveClockTo(end);
        api.importRows(
                "",
                row("near", start, "4", "0")
                        + row("far", start, "0", "1.2")
                        + row("near", second, "4", "0")
                        + row("far", second, "0.2", "0"));
        String run = draft();
        api.post(run + "/issue", "").ok();

        assertThat(api.items("/networks/lane/deliveries?from=" + start + "&to=" + end).stream()
                        .map(delivery -> fields(delivery, "reserves/0/deliveredKwh")))
                .containsExactly("1.5", "0.3");
        assertThat(lines(run, 0))
                .containsExactly(
                        "supplier-import 0.2 0.06",
                        "reserve-availability 0 -0.28",
                        "reserve-export 1.2 -1.2",
                        "reserve-response 0.6 -0.6");
        assertThat(lines(run, 1)).containsExactly("supplier-import 8 2.4");
        assertThat(sum(
                        api.items("/ledger/entries").stream()
                                .filter(entry -> fields(entry, "account").equals("dso-balancing"))
                                .toList(),
                        "amount"))
                .isEqualByComparingTo("2.08");
    }

    @Test
    void theCommunityCompensatesExportThatWasReallyGivenUp() {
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

        // First a cloud takes more than the limit does, then the limit is half ignored.
        Stack.moveClockTo(end);
        api.importRows(
                "",
                row("near", start, "0", "0")
                        + row("far", start, "0", "0.6")
                        + row("near", second, "0", "0")
                        + row("far", second, "0", "2"));
        String run = draft();

        assertThat(lines(run, 0))
                .containsExactly(
                        "supplier-export 2.6 -0.13",
                        "curtailment-compensation 3 -1.2",
                        "curtailment-contribution 0 0.6");
        assertThat(lines(run, 1)).containsExactly("curtailment-contribution 0 0.6");
    }

    @Test
    void aReplayPaysNothingForWhatItWouldHaveAsked() {
        api.put("/networks/lane/settings", "{'compensation': 0.4}").ok();
        Stack.moveClockTo(end);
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
        assertThat(lines(draft(), 0)).containsExactly("supplier-export 6 -0.3");
    }
}
