package org.commonwatt.systemtests.chain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the market clears and asks of meters reaches the bills. Its periods lie a little ahead, so that their gates are
 * open, and their readings are imported early.
 */
class AuctionsToBillsTest {
    private final Api api = Stack.ADMIN.newCommunity("UTC");
    private final Instant start =
            Instant.parse(fields(api.items("/network-status").get(0), "start")).plus(Duration.ofHours(2));
    private final Instant second = start.plusSeconds(1800);
    private final Instant end = start.plusSeconds(3600);

    /** Norbu's shortage example, with pence as the unit. */
    @ParameterizedTest
    @CsvSource({
        "uniform,12.16 38.4 86.4 -24.32 -12.16 -36.48",
        "pay-as-bid,9.6 32 80 -6.4 -8 -43.2",
        "pooled,12.16 36.48 72.96 -6.4 -8 -43.2"
    })
    void eachSettlementOfThePeerToCommunityMarketReachesTheBill(String settlement, String totals) {
        api.put("/tariffs/default", "{'importPrice': 16, 'exportPrice': 0}").ok();
        api.put("/market-settings", "{'design': {'type': 'peer-to-community', 'settlement': '%s'}}", settlement)
                .ok();
        StringBuilder readings = new StringBuilder();
        for (String order : List.of(
                "b1 buy 1 16", "b2 buy 3 16", "b3 buy 6 16", "s1 sell 2 3.2", "s2 sell 1 8", "s3 sell 3 14.4")) {
            String[] part = order.split(" ", -1);
            api.addHomes(part[0]);
            api.put(
                            "/auctions/" + start + "/orders/" + part[0],
                            "{'meterId': '%s', 'side': '%s', 'kwh': %s, 'price': %s}",
                            part[0],
                            part[1],
                            part[2],
                            part[3])
                    .ok();
            readings.append(
                    part[1].equals("buy") ? row(part[0], start, part[2], "0") : row(part[0], start, "0", part[2]));
        }
        api.post("/auctions/" + start + "/clearing", "").ok();
        api.importRows("", readings.toString());

        assertThat(each(api.items(draft("auction", start, second) + "/bills"), "total"))
                .containsExactly(totals.split(" ", -1));
    }

    @Test
    void eachDeliveredKwhOfReserveIsPaidOnce() {
        twoHomesOnAFeeder();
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
        clearOnForecast("4", "0.5", "0");

        // 1.5 kWh and then 1 kWh were called. First 0.2 kWh more is delivered, then only 0.3 kWh.
        api.importRows(
                "",
                row("near", start, "4", "0")
                        + row("far", start, "0", "1.2")
                        + row("near", second, "4", "0")
                        + row("far", second, "0.2", "0"));
        String run = draft("mid-market", start, end);
        api.post(run + "/issue", "").ok();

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
        twoHomesOnAFeeder();
        api.put("/networks/lane/settings", "{'compensation': 0.4}").ok();
        api.put(
                        "/networks/lane/instructions/storm",
                        "{'type': 'limit', 'direction': 'export', 'kw': 2, 'perConnection': true, 'from': '%s', 'to': '%s'}",
                        start,
                        end)
                .ok();
        clearOnForecast("0", "0", "3");

        // 2 kWh were curtailed in each period. First a cloud takes more than the limit does, then the limit is half
        // ignored.
        api.importRows(
                "",
                row("near", start, "0", "0")
                        + row("far", start, "0", "0.6")
                        + row("near", second, "0", "0")
                        + row("far", second, "0", "2"));
        String run = draft("mid-market", start, end);

        assertThat(lines(run, 0))
                .containsExactly(
                        "supplier-export 2.6 -0.13",
                        "curtailment-compensation 3 -1.2",
                        "curtailment-contribution 0 0.6");
        assertThat(lines(run, 1)).containsExactly("curtailment-contribution 0 0.6");
    }

    @Test
    void aReplayPaysNothingForWhatItWouldHaveAsked() {
        Instant noon = Instant.parse("2024-06-01T12:00:00Z");
        Instant half = noon.plusSeconds(1800);
        Instant one = noon.plusSeconds(3600);
        twoHomesOnAFeeder();
        api.put("/networks/lane/settings", "{'compensation': 0.4}").ok();
        api.importRows(
                "",
                row("near", noon, "0", "0")
                        + row("far", noon, "0", "3")
                        + row("near", half, "0", "0")
                        + row("far", half, "0", "3"));

        assertThat(api.result(api.post("/auction-replays", "{'from': '%s', 'to': '%s'}", noon, one))
                        .path("curtailedKwh")
                        .asDouble())
                .isPositive();
        assertThat(lines(draft("mid-market", noon, one), 0)).containsExactly("supplier-export 6 -0.3");
    }

    private void twoHomesOnAFeeder() {
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
    }

    /** Clears both periods, each of which is forecast by its readings of the day before. */
    private void clearOnForecast(String nearImport, String farImport, String farExport) {
        api.importRows(
                "",
                Stream.of(start, second)
                        .map(period -> period.minus(Duration.ofDays(1)))
                        .map(yesterday ->
                                row("near", yesterday, nearImport, "0") + row("far", yesterday, farImport, farExport))
                        .collect(joining()));
        api.post("/auctions/" + start + "/clearing", "").ok();
        api.post("/auctions/" + second + "/clearing", "").ok();
    }

    private String draft(String method, Instant from, Instant to) {
        return "/billing-runs/"
                + fields(
                        api.result(api.post(
                                "/billing-runs",
                                "{'from': '%s', 'to': '%s', 'method': {'type': '%s'}}",
                                from,
                                to,
                                method)),
                        "id");
    }

    private List<String> lines(String run, int member) {
        return each(api.items(run + "/bills").get(member).path("lines"), "kind", "kwh", "amount");
    }
}
