package org.commonwatt.market.dso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a DSO sees and sends. On the two spurs of the fixture, {@code far} can feed in 4048 W. */
class DsoTest {

    private final Api api = MARKET.admin().newCommunity("UTC");
    private final Api dso = api.signIn("dso", null);
    private final Instant start = Instant.parse("2025-06-10T12:00:00Z");
    private final String window = "from=" + start + "&to=" + start.plusSeconds(1800);

    /** The day before, near drew 2 kW and far fed in 6 kW. */
    @BeforeEach
    void twoHomesWithAForecast() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        Instant yesterday = start.minus(Duration.ofDays(1));
        api.importRows("", row("near", yesterday, "1", "0") + row("far", yesterday, "0", "3"));
    }

    private JsonNode status() {
        return dso.items("/network-status?" + window).get(0);
    }

    private Api.Answer instruct(String id, String terms) {
        return dso.put(
                "/networks/lane/instructions/" + id,
                "{%s, 'from': '%s', 'to': '%s'}",
                terms,
                start.plusSeconds(600),
                start.plusSeconds(3600));
    }

    @Test
    void aForecastKeepsItsRevisionUntilItChangesAndTheAuctionObeysAnInstruction() {
        JsonNode forecast = status();
        assertThat(fields(
                        forecast,
                        "status",
                        "provisional",
                        "bindingElement",
                        "nearestLimit/limit",
                        "nearestLimit/bound",
                        "nearestLimit/unit"))
                .isEqualTo("yellow true far over-voltage 253 V");
        assertThat(Instant.parse(fields(forecast, "expiresAt")))
                .isAfter(MARKET.clock().instant())
                .isBefore(start);
        api.importRows("", row("near", MARKET.clock().period(-3), "1", "0"));
        assertThat(status()).isEqualTo(forecast);

        assertThat(instruct("storm", "'type': 'limit', 'direction': 'export', 'kw': 0.5")
                        .ok()
                        .path("tooLateFor"))
                .isEmpty();
        JsonNode limited = status();
        JsonNode auction = api.post("/auctions/" + start + "/clearing", "").ok();

        assertThat(fields(auction, "tradedKwh", "curtailedKwh")).isEqualTo("1 1.75");
        assertThat(fields(
                        status(),
                        "status",
                        "provisional",
                        "bindingElement",
                        "exportLimits/0/kw",
                        "exportHeadroomKw",
                        "expiresAt"))
                .isEqualTo("yellow false storm 2.5 0 " + start.plusSeconds(1800));
        assertThat(Stream.of(forecast, limited, status())
                        .map(status -> status.path("revision").asLong())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(instruct("late", "'type': 'limit', 'direction': 'import', 'kw': 1")
                        .ok()
                        .path("tooLateFor"))
                .hasSize(1);
        assertThat(dso.send("DELETE", "/networks/lane/instructions/late", null).status())
                .isEqualTo(204);
        assertThat(each(dso.items("/networks/lane/instructions"), "id")).containsExactly("storm");
    }

    @Test
    void anImportLimitCutsTheBidsBehindItsElement() {
        instruct("works", "'type': 'limit', 'direction': 'import', 'kw': 0.8, 'element': 'SHORT'")
                .ok();
        instruct("typo", "'type': 'limit', 'direction': 'import', 'kw': 1, 'element': 'shrot'")
                .isProblem(422, "invalid-field", "'shrot'");

        JsonNode auction = api.post("/auctions/" + start + "/clearing", "").ok();

        assertThat(each(auction.path("orders"), "meterId", "filledKwh", "curtailedKwh"))
                .contains("near 0.4 0.6");
        assertThat(each(status().path("importLimits"), "connection", "kw")).containsExactly("near 0.8");
    }

    @Test
    void elementsShowThePlanAndThenTheReadingsWhichNameWhoExceededTheirLimit() {
        api.put("/networks/lane/settings", "{'cableAmps': {'ohm': 20}}").ok();
        api.put("/networks/lane/settings", "{'cableAmps': {'al95': 20}}").isProblem(422, "invalid-field", "'al95'");
        String lines = "/networks/lane/elements?kind=line&start=" + start;
        assertThat(dso.items(lines).get(0).path("loadingPercent").asDouble()).isCloseTo(100 * 16 / 20.0, within(0.1));
        api.post("/auctions/" + start + "/clearing", "").ok();
        api.put("/networks/lane/settings", "{}").ok();
        assertThat(dso.items(lines).get(0).path("loadingPercent").asDouble()).isCloseTo(100 * 16 / 20.0, within(0.1));
        dso.get(lines + "&basis=metered").isProblem(409, "network-undetermined");

        // 20 A from far raise it to 255 V, and lose 200 W.
        api.importRows("", row("near", start, "0", "0") + row("far", start, "0", "2.55"));

        assertThat(dso.items(lines + "&basis=metered")
                        .get(0)
                        .path("amps")
                        .path("A")
                        .asDouble())
                .isCloseTo(20, within(1e-3));
        JsonNode delivery = dso.items("/networks/lane/deliveries?" + window).get(0);
        assertThat(fields(delivery, "withinLimits", "exceeded/0/connection", "exceeded/0/meteredKw"))
                .isEqualTo("false far 5.1");
        JsonNode summary = dso.get("/networks/lane/delivery-summary?" + window).ok();
        assertThat(each(summary.path("connections"), "connection", "periodsOverLimit"))
                .containsExactly("far 1", "near 0");
        assertThat(summary.at("/connections/0/lossesKwh").asDouble()).isCloseTo(0.1, within(1e-5));
    }

    @Test
    void aDeviceFetchesItsOwnEnvelopeWhichFollowsTheDsosLimit() {
        Api device = api.signIn("device", "far");
        JsonNode envelope = device.items("/meters/far/envelopes?" + window).get(0);
        assertThat(envelope.path("exportWatts").asLong()).isBetween(4030L, 4048L);
        assertThat(device.get("/meters/near/envelopes").status()).isEqualTo(403);

        instruct("storm", "'type': 'limit', 'direction': 'export', 'kw': 3").ok();

        assertThat(each(
                        dso.items("/networks/lane/envelopes?limit=1&" + window),
                        "connection",
                        "exportWatts",
                        "guaranteed"))
                .containsExactly("far 1500 true", "near 1500 true");
    }

    @Test
    void aTransformersRatingAloneTakesTheMetersThatAreOnNoOtherNetwork() {
        api.addHomes("barn", "mill");
        api.importRows(
                "",
                row("barn", start.minus(Duration.ofDays(1)), "0", "9")
                        + row("mill", start.minus(Duration.ofDays(1)), "0", "3"));
        api.put("/networks/farm", "{'transformer': {'kva': 18}}").ok();
        api.put("/networks/farm/settings", "{'curtailment': 'equal-share'}").ok();

        JsonNode status = status();

        assertThat(fields(status, "networkId", "status", "bindingElement", "maxVolts", "unplacedMeters"))
                .isEqualTo("farm yellow transformer null 0");
        assertThat(status.at("/exportLimits/0/kw").asDouble()).isBetween(13.49, 13.5);
        assertThat(status.at("/exportLimits/1/kw").asDouble()).isBetween(4.49, 4.5);
        assertThat(dso.items("/networks/farm/envelopes?" + window))
                .hasSize(2)
                .allSatisfy(envelope ->
                        assertThat(envelope.path("exportWatts").asLong()).isBetween(8980L, 9000L));
    }
}
