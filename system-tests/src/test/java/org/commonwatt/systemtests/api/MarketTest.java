package org.commonwatt.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.together;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MarketTest {
    private final Api api = Stack.ADMIN.newCommunity("UTC");
    private final Instant start = Stack.period(4);
    private final String auction = "/auctions/" + start;

    @BeforeEach
    void twoHomes() {
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
    }

    private Api.Answer order(String id, String meter, String side, String kwh, String price) {
        return api.put(
                auction + "/orders/" + id,
                "{'meterId': '%s', 'side': '%s', 'kwh': %s, 'price': %s}",
                meter,
                side,
                kwh,
                price);
    }

    private JsonNode status(Instant at, String query) {
        return api.items("/network-status?from=" + at + "&to=" + at.plusSeconds(1800) + query)
                .get(0);
    }

    /** The scheduler closes only the gates that pass after it has first seen a community. */
    private void awaitScheduler() {
        await().until(() ->
                Stack.query("SELECT closed_until FROM market WHERE community_id = ?", api.community()) != null);
    }

    private JsonNode awaitCleared(Instant period) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> api.get("/auctions/" + period).ok(),
                        found -> fields(found, "state").equals("cleared"));
    }

    @Test
    void ordersCanChangeUntilTheGateClosesAndTheResultNeverDoes() {
        order("sell", "far", "sell", "3", "0.10").ok();
        order("buy", "near", "buy", "9", "0.21").ok();
        order("buy", "near", "buy", "1.7", "0.21").ok();
        order("gone", "near", "buy", "5", "0.29").ok();
        api.send("DELETE", auction + "/orders/gone", null).ok();
        assertThat(fields(api.get(auction).ok(), "state", "price")).isEqualTo("open null");

        JsonNode cleared = api.post(auction + "/clearing", "").ok();

        assertThat(fields(cleared, "state", "price", "tradedKwh", "curtailedKwh"))
                .isEqualTo("cleared 0.1 1.7 0");
        assertThat(each(cleared.path("orders"), "id", "filledKwh", "gridKwh"))
                .containsExactlyInAnyOrder("sell 1.7 1.3", "buy 1.7 0");
        order("late", "near", "buy", "1", "0.2").isProblem(409, "gate-closed");
        order("buy", "near", "buy", "1.7", "0.21").ok();
        assertThat(api.post(auction + "/clearing", "").ok()).isEqualTo(cleared);
        assertThat(fields(status(start, ""), "status", "networkId")).isEqualTo("unchecked null");
    }

    @Test
    void anOrderThatRacesTheGateIsInTheBookOrRefused() {
        List<Supplier<String>> calls = new ArrayList<>();
        IntStream.range(0, 16)
                .forEach(i -> calls.add(
                        () -> order("o" + i, "near", "buy", "1", "0.2").status() + " o" + i));
        calls.add(8, () -> fields(api.post(auction + "/clearing", "").ok(), "state"));

        List<String> answers = together(calls);

        assertThat(answers).allMatch(answer -> answer.matches("cleared|(201|409) .*"));
        assertThat(each(api.get(auction).ok().path("orders"), "id"))
                .containsExactlyInAnyOrderElementsOf(answers.stream()
                        .filter(answer -> answer.startsWith("201"))
                        .map(answer -> answer.substring(4))
                        .toList());
    }

    @Test
    void theNetworkLimitsAnOfferBeforeItIsTraded() {
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        order("sell", "far", "sell", "3", "0.10").ok();
        order("buy", "near", "buy", "5", "0.20").ok();
        assertThat(fields(status(start, ""), "status", "provisional")).isEqualTo("yellow true");

        JsonNode cleared = api.post(auction + "/clearing", "").ok();

        JsonNode status = status(start, "");
        assertThat(cleared.path("tradedKwh").asDouble()).isBetween(2.020, 2.024);
        assertThat(cleared.path("tradedKwh")
                        .decimalValue()
                        .add(cleared.path("curtailedKwh").decimalValue()))
                .isEqualByComparingTo("3");
        assertThat(fields(status, "status", "bindingElement", "exportLimits/0/connection"))
                .isEqualTo("yellow far far");
        assertThat(status.path("maxVolts").asDouble()).isBetween(252.98, 253.0);
        assertThat(status.path("unremediedMaxVolts").asDouble())
                .isCloseTo((245 + Math.sqrt(245 * 245 + 4 * 0.5 * 6000)) / 2, within(1e-3));
    }

    @Test
    void gatesCloseByThemselvesOnYesterdaysReadingsAndMissedOnesAreCaughtUpOnce() throws SQLException {
        Instant yesterday = start.minus(Duration.ofDays(1));
        api.importRows(
                "",
                row("far", yesterday, "0", "1.1")
                        + row("near", yesterday.minus(Duration.ofDays(2)), "0.7", "0")
                        + row("near", start, "9", "0"));
        awaitScheduler();
        Instant first = Stack.period(1);

        Stack.moveClockTo(start.minusSeconds(301));
        awaitCleared(start.minusSeconds(1800));
        assertThat(fields(api.get(auction).ok(), "state")).isEqualTo("open");

        Stack.moveClockTo(start.minusSeconds(300));
        order("late", "near", "buy", "1", "0.2").isProblem(409, "gate-closed");
        JsonNode cleared = awaitCleared(start);
        assertThat(each(cleared.path("orders"), "id", "side", "kwh", "filledKwh"))
                .containsExactly("standing/far sell 1.1 0.7", "standing/near buy 0.7 0.7");

        api.post("/auctions/" + start.plusSeconds(3600) + "/clearing", "").ok();
        Instant later = start.plus(Duration.ofHours(30));
        Stack.moveClockTo(later.plusSeconds(600));
        awaitCleared(later);
        assertThat(Stack.query("SELECT count(*) FROM auction WHERE community_id = ?", api.community()))
                .isEqualTo(String.valueOf(Duration.between(first, later).toMinutes() / 30 + 1));
        assertThat(api.get(auction).ok()).isEqualTo(cleared);
    }

    @Test
    void aLaterReplayStandsAndTheEarlierOneCanStillBeRead() {
        Instant noon = Instant.parse("2024-06-01T12:00:00Z");
        api.importRows("", row("far", noon, "0", "4.048") + row("near", noon, "0", "1"));
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        String hour = "{'from': '2024-06-01T12:00:00Z', 'to': '2024-06-01T13:00:00Z'}";

        JsonNode leastCost = api.result(api.post("/auction-replays", hour));
        api.put("/networks/lane/settings", "{'curtailment': 'equal-share'}").ok();
        JsonNode equalShare = api.result(api.post("/auction-replays", hour));

        assertThat(fields(leastCost, "periods", "constrainedPeriods", "undeterminedPeriods", "warnings/0"))
                .startsWith("2 1 1 Readings are missing");
        assertThat(leastCost.path("curtailedKwh").asDouble()).isBetween(2.024, 2.028);
        assertThat(equalShare.path("curtailedKwh").asDouble()).isBetween(2.524, 2.53);
        assertThat(status(noon, "").path("curtailedKwh")).isEqualTo(equalShare.path("curtailedKwh"));
        assertThat(status(noon, "&replay=1").path("curtailedKwh")).isEqualTo(leastCost.path("curtailedKwh"));
    }

    @Test
    void surplusThatIsNotOfferedStillCountsAndAnOrderMustFitItsConnection() {
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.importRows("", row("far", start.minus(Duration.ofDays(1)), "0", "3"));
        api.put("/meters/near", "{'memberId': 'near', 'maxImportKw': 23}").ok();
        order("sell", "far", "sell", "0.5", "0.10").ok();
        order("slip", "near", "buy", "500", "0.20").isProblem(422, "invalid-field", "23 kW");

        JsonNode cleared = api.post(auction + "/clearing", "").ok();

        assertThat(cleared.path("curtailedKwh").asDouble()).isBetween(0.976, 0.98);
        assertThat(each(cleared.path("orders"), "id", "curtailedKwh")).containsExactly("sell 0");
        api.post("/auctions/2024-01-01/clearing", "").isProblem(409, "period-ended");
    }

    @Test
    void someoneWhoHasLeftStillLoadsTheNetworkAndCannotBeCurtailed() {
        Instant noon = Instant.parse("2024-06-01T12:00:00Z");
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.importRows("", row("far", noon, "0", "3") + row("near", noon, "1", "0"));
        api.put("/members/far", "{'name': 'Far', 'to': '2024-05-01'}").ok();

        api.result(api.post("/auction-replays", "{'from': '2024-06-01', 'to': '2024-06-02'}"));

        assertThat(fields(status(noon, ""), "status", "bindingElement", "curtailedKwh"))
                .isEqualTo("orange far 0");
    }

    @Test
    void aReplayThatFailsStoresNothing() {
        api.put("/members/far", "{'name': 'Far', 'tariffId': 'night'}").ok();
        api.importRows("", row("far", "2024-06-30T12:00:00Z", "1", "0"));

        Api.assertProblem(
                api.problem(api.post("/auction-replays", "{'from': '2024-01-01', 'to': '2024-07-01'}")),
                "tariff-missing",
                "'far'",
                "/tariffs/night");
        assertThat(fields(api.get("/auctions/2024-01-01").ok(), "state")).isEqualTo("closed");
    }

    @Test
    void statusIsPolledWithAnETagAndPagedByNetwork() {
        Api dso = api.signIn("dso", null);
        String tag = dso.get("/network-status").headers().firstValue("ETag").orElseThrow();
        assertThat(dso.get("/network-status", "If-None-Match", tag).status()).isEqualTo(304);

        api.upload("PUT", "/networks/east", Fixtures.feeder()).ok();
        api.upload("PUT", "/networks/west?to=" + Stack.period(1), Fixtures.feeder())
                .ok();

        assertThat(dso.get("/network-status", "If-None-Match", tag).status()).isEqualTo(200);
        assertThat(each(dso.items("/network-status?limit=1"), "start", "networkId"))
                .containsExactly(Stack.period(0) + " east", Stack.period(0) + " west", Stack.period(1) + " east");
    }

    @Test
    void aPowerFlowTakesLoadsInAnyCaseAndSaysWhenItHasNoAnswer() {
        assertThat(fields(
                        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok(),
                        "version",
                        "buses",
                        "lines",
                        "loads"))
                .isEqualTo("1 4 2 2");
        assertThat(fields(api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok(), "version"))
                .isEqualTo("1");

        JsonNode flow = api.post("/networks/lane/power-flows", "{'loads': [{'id': 'FAR', 'kw': -4.048, 'kvar': 0}]}")
                .ok();

        assertThat(flow.path("voltages")
                        .valueStream()
                        .filter(node -> fields(node, "bus", "phase").equals("2 A"))
                        .findAny()
                        .orElseThrow()
                        .path("volts")
                        .asDouble())
                .isCloseTo(253, within(1e-4));
        assertThat(fields(
                        api.post("/networks/lane/power-flows", "{'loads': [{'id': 'far', 'kw': 900}]}")
                                .ok(),
                        "converged"))
                .isEqualTo("false");
        api.post("/networks/lane/power-flows", "{'loads': [{'id': 'barn', 'kw': 1}]}")
                .isProblem(422, "invalid-field", "loads[0].id", "'barn'");
    }
}
