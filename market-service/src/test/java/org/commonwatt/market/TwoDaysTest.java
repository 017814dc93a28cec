package org.commonwatt.market;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.commonwatt.market.auctions.trading.DueGates;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** A community's weekend across the end of summer time. Its battery and its car follow their set-points. */
class TwoDaysTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/London");
    private static final Instant START = Instant.parse("2025-10-24T23:00:00Z");
    private static final int PERIODS = 48 + 50;
    private static final List<String> HOMES = List.of("far", "near");

    private final Map<String, Double> stored = new HashMap<>(Map.of("cell", 0.0, "car", 20.0));
    private final List<Double> chargeAtDeparture = new ArrayList<>();
    private Api api;
    private double cost;
    private double costLeftAlone;

    private static Instant startOf(int period) {
        return START.plusSeconds(1800L * period);
    }

    private static double hourOf(int period) {
        return startOf(period).atZone(ZONE).toLocalTime().toSecondOfDay() / 3600.0;
    }

    /** With its battery or car idle. No two days are the same. */
    private static double netKwh(String home, int period) {
        SplittableRandom random = new SplittableRandom(31L * period + home.hashCode());
        double sun = Math.max(0, Math.cos(Math.PI * Math.min(0.5, Math.abs(Math.floorMod(period, 48) - 26) / 20.0)));
        return Math.rint(1000
                        * random.nextDouble(0.8, 1.2)
                        * ((hourOf(period) >= 17 && hourOf(period) < 22 ? 0.7 : 0.2)
                                - (home.equals("far") ? 1.8 * sun : 0)))
                / 1000;
    }

    private static double costOf(double kwh, int period) {
        return kwh * (kwh < 0 ? 0.05 : hourOf(period) >= 1 && hourOf(period) < 6 ? 0.1 : 0.3);
    }

    private static String kwh(double value) {
        return String.format(Locale.ROOT, "%.6f", Math.max(0, value));
    }

    @Test
    void fromForecastsToSetPointsThatSaveMoney() {
        MARKET.clock().set(START.minusSeconds(600));
        createCommunity();
        DueGates.close(api);
        DoubleSummaryStatistics misses = new DoubleSummaryStatistics();

        JsonNode orders = closeGate(0);
        for (int period = 0; period < PERIODS; period++) {
            Map<String, Double> metered = followSetPoints(period);
            orders.forEach(order -> misses.accept(Math.abs(metered.get(fields(order, "meterId"))
                    - order.path("kwh").asDouble() * (fields(order, "side").equals("buy") ? 1 : -1))));
            orders = closeGate(period + 1);
            MARKET.clock().set(startOf(period + 1));
            report(period, metered);
        }

        assertThat(api.items("/auctions?from=2025-10-25&to=2025-10-27")).hasSize(PERIODS);
        assertThat(each(api.items("/network-status?from=2025-10-25&to=2025-10-27"), "status"))
                .hasSize(PERIODS)
                .isSubsetOf("green", "yellow");
        assertThat(misses.getAverage())
                .as("orders rest on forecasts, not on the readings that followed")
                .isBetween(0.01, 0.08);
        assertThat(chargeAtDeparture)
                .hasSize(2)
                .allSatisfy(kwh -> assertThat(kwh).isGreaterThan(24 - 1e-3));

        assertThat(cost)
                .as("against the homes alone, with no battery and no car to charge")
                .isLessThan(costLeftAlone);
    }

    private void createCommunity() {
        api = MARKET.admin().newCommunity(ZONE.getId());
        api.addHomes("far", "near");
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put(
                        "/tariffs/default",
                        "{'importPrice': 0.3, 'exportPrice': 0.05, 'bands': [{'from': '01:00', 'to': '06:00', 'importPrice': 0.1}]}")
                .ok();
        api.put("/dispatch-settings", "{'control': {'type': 'coordinated'}}").ok();
        api.put(
                        "/assets/cell",
                        "{'meterId': 'far', 'storage': {'battery': {'capacityKwh': 10, 'maxKw': 3, 'efficiency': 0.95, 'minCharge': 0}}}")
                .ok();
        api.put(
                        "/assets/car",
                        "{'meterId': 'near', 'storage': {'battery': {'capacityKwh': 40, 'maxKw': 3, 'efficiency': 0.95, 'startingCharge': 0.5},"
                                + " 'driving': {'away': {'from': '08:00', 'to': '17:00'}, 'tripKwh': 5, 'departureCharge': 0.6}}}")
                .ok();
        api.importRows(
                "",
                IntStream.range(-14 * 48, -1)
                        .boxed()
                        .flatMap(period -> HOMES.stream()
                                .map(home -> Fixtures.row(
                                        home, startOf(period), kwh(netKwh(home, period)), kwh(-netKwh(home, period)))))
                        .collect(joining()));
    }

    /** Returns the orders of the auction. */
    private JsonNode closeGate(int period) {

        MARKET.clock().set(startOf(period).minusSeconds(300));
        DueGates.close(api);
        JsonNode auction = api.get("/auctions/" + startOf(period)).ok();
        assertThat(fields(auction, "state")).isEqualTo("cleared");
        return auction.path("orders");
    }

    /** Returns what each meter then records. */
    private Map<String, Double> followSetPoints(int period) {
        Map<String, Double> metered = new HashMap<>();
        if (hourOf(period) == 8) {
            chargeAtDeparture.add(stored.get("car"));
        }
        Map.of("cell", "far", "car", "near").forEach((asset, home) -> {
            JsonNode point = api.items(
                            "/assets/" + asset + "/set-points?from=" + startOf(period) + "&to=" + startOf(period + 1))
                    .get(0);
            assertThat(fields(point, "mode", "fallback", "provisional"))
                    .isEqualTo((asset.equals("car") && hourOf(period) >= 8 && hourOf(period) < 17 ? "away" : "fixed")
                            + " null false");
            double kwh = point.path("kw").asDouble() / 2;
            stored.merge(asset, kwh > 0 ? kwh * 0.95 : kwh / 0.95, Double::sum);
            metered.put(home, netKwh(home, period) + kwh);
        });
        stored.merge("car", hourOf(period) == 16.5 ? -5.0 : 0.0, Double::sum);
        assertThat(stored.get("cell")).isBetween(-1e-3, 10.001);
        cost += costOf(metered.get("far") + metered.get("near"), period);
        costLeftAlone += costOf(netKwh("far", period) + netKwh("near", period), period);
        return metered;
    }

    private void report(int period, Map<String, Double> metered) {
        api.importRows(
                "",
                HOMES.stream()
                        .map(home ->
                                Fixtures.row(home, startOf(period), kwh(metered.get(home)), kwh(-metered.get(home))))
                        .collect(joining()));
        api.post(
                        "/telemetry",
                        "{'samples': [%s]}",
                        stored.entrySet().stream()
                                .map(asset -> "{'assetId': '%s', 'at': '%s', 'storedKwh': %s}"
                                        .formatted(asset.getKey(), startOf(period + 1), kwh(asset.getValue())))
                                .collect(joining(",")))
                .ok();
    }
}
