package org.commonwatt.market.auctions.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.FakeMetering.holding;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.together;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.Validity;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MarketTest {
    private final Api api = MARKET.admin().newCommunity("UTC");
    private final Instant start = Instant.parse("2025-06-10T11:00:00Z");
    private final String auction = "/auctions/" + start;

    @BeforeEach
    void twoHomes() {
        MARKET.clock().set(TestClock.START);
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

    private JsonNode clearedByScheduler(Instant period) {
        DueGates.close(api);
        JsonNode found = api.get("/auctions/" + period).ok();
        assertThat(fields(found, "state")).isEqualTo("cleared");
        return found;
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
    void aHouseholdReplacesAndCancelsOnlyItsOwnOrders() {
        Api near = api.signIn("member", "near");
        String bid = "{'meterId': '%s', 'side': 'buy', 'kwh': %s, 'price': 0.2}";
        order("theirs", "far", "sell", "3", "0.10").ok();

        assertThat(near.put(auction + "/orders/mine", bid, "near", 1).status()).isEqualTo(201);
        assertThat(near.put(auction + "/orders/mine", bid, "near", 2).status()).isEqualTo(200);
        near.put(auction + "/orders/mine", bid, "far", 1)
                .isProblem(403, "forbidden", "Meter 'far' is not this household's");
        near.put(auction + "/orders/theirs", bid, "near", 1).isProblem(403, "forbidden", "in use by another household");
        near.send("DELETE", auction + "/orders/theirs", null).isProblem(403, "forbidden");
        assertThat(each(near.get(auction).ok().path("orders"), "id", "kwh")).containsExactly("mine 2");
        near.send("DELETE", auction + "/orders/mine", null).ok();

        assertThat(each(api.get(auction).ok().path("orders"), "id", "kwh")).containsExactly("theirs 3");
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
        DueGates.close(api);
        Instant first = MARKET.clock().period(1);

        MARKET.clock().set(start.minusSeconds(301));
        clearedByScheduler(start.minusSeconds(1800));
        assertThat(fields(api.get(auction).ok(), "state")).isEqualTo("open");

        MARKET.clock().set(start.minusSeconds(300));
        order("late", "near", "buy", "1", "0.2").isProblem(409, "gate-closed");
        JsonNode cleared = clearedByScheduler(start);
        assertThat(each(cleared.path("orders"), "id", "side", "kwh", "filledKwh"))
                .containsExactly("standing/far sell 1.1 0.7", "standing/near buy 0.7 0.7");

        api.post("/auctions/" + start.plusSeconds(3600) + "/clearing", "").ok();
        Instant later = start.plus(Duration.ofHours(30));
        MARKET.clock().set(later.plusSeconds(600));
        clearedByScheduler(later);
        assertThat(Tables.query(
                        MARKET.database(), "SELECT count(*) FROM auction WHERE community_id = ?", api.community()))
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
        assertThat(fields(leastCost, "warningMessages/0/key")).isEqualTo("auctions.readings-missing");
        assertThat(leastCost.path("curtailedKwh").asDouble()).isBetween(2.024, 2.028);
        assertThat(equalShare.path("curtailedKwh").asDouble()).isBetween(2.524, 2.53);
        assertThat(status(noon, "").path("curtailedKwh")).isEqualTo(equalShare.path("curtailedKwh"));
        assertThat(status(noon, "&replay=1").path("curtailedKwh")).isEqualTo(leastCost.path("curtailedKwh"));
    }

    @Test
    void surplusThatIsNotOfferedStillCountsAndAnOrderMustFitItsConnection() {
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.importRows("", row("far", start.minus(Duration.ofDays(1)), "0", "3"));
        MARKET.metering()
                .putMeter(api, "near", new Capacity(new BigDecimal("23"), null), holding("near", "near", null, null));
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
        MARKET.metering().putMeter(api, "far", holding("far", "far", null, Instant.parse("2024-05-01T00:00:00Z")));

        api.result(api.post("/auction-replays", "{'from': '2024-06-01', 'to': '2024-06-02'}"));

        assertThat(fields(status(noon, ""), "status", "bindingElement", "curtailedKwh"))
                .isEqualTo("orange far 0");
    }

    @Test
    void aReplayThatFailsStoresNothing() {
        MARKET.metering().putMeter(api, "far", new Roster.Holding("far", "night", "far", Validity.ALWAYS));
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
        api.upload("PUT", "/networks/west?to=" + MARKET.clock().period(1), Fixtures.feeder())
                .ok();

        assertThat(dso.get("/network-status", "If-None-Match", tag).status()).isEqualTo(200);
        assertThat(each(dso.items("/network-status?limit=1"), "start", "networkId"))
                .containsExactly(
                        MARKET.clock().period(0) + " east",
                        MARKET.clock().period(0) + " west",
                        MARKET.clock().period(1) + " east");
    }
}
