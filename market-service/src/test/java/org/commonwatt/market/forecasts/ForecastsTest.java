package org.commonwatt.market.forecasts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class ForecastsTest {
    private final Api api = MARKET.admin().newCommunity("UTC");

    @BeforeEach
    void aHome() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("home");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
    }

    @Test
    void anOutsideForecastReplacesOnlyWhatItGives() {
        api.importRows("", row("home", period(-46), "0.7", "0") + row("home", period(-45), "0.4", "0"));
        api.upload(
                        "POST",
                        "/forecast-imports",
                        ("meter;start;generation_kwh\nhome;" + period(3) + ";1,5\n").getBytes(UTF_8))
                .ok();
        api.post("/forecasts", "{'forecasts': [{'meterId': 'home', 'start': '%s', 'loadKwh': 1}]}", period(0))
                .isProblem(422, "invalid-field", "has yet to begin");

        List<JsonNode> day = api.signIn("member", "home").items("/meters/home/forecast");

        assertThat(day).hasSize(48);
        assertThat(each(day.subList(1, 4), "loadKwh", "generationKwh", "importPrice"))
                .containsExactly("null null 0.3", "0.7 0 0.3", "0.4 1.5 0.3");
    }

    @Test
    void aTurbineFollowsPushedWindAndTrainingSaysWhatItLacks() {
        api.put("/assets/mill", "{'meterId': 'home', 'wind': {'ratedKw': 10, 'hubMetres': 10}}")
                .ok();
        MARKET.metering().putWeather(api, period(2), null, null, 8.424);
        MARKET.metering().putWeather(api, period(3), null, null, 8.424);

        assertThat(fields(api.items("/meters/home/forecast").get(2), "generationKwh"))
                .isEqualTo("2.5");
        api.get("/assets/mill/command").isProblem(422, "not-storage");
        Api.assertProblem(
                api.problem(api.post("/solar-trainings", "{'from': '%s', 'to': '%s'}", period(-96), period(0))),
                "too-little-data",
                "60 whole days");
    }

    /** The roof makes a kWh in a half-hour for each 1000 W/m². The last days were dull, and tomorrow is forecast clear. */
    @Test
    void aTrainedNetworkFollowsTheWeatherForecast() {
        double[] sun = new Random(7).doubles(72, 0.2, 1).toArray();
        Instant now = period(0);
        Instant midnight = now.truncatedTo(ChronoUnit.DAYS);
        StringBuilder readings = new StringBuilder();
        Map<Instant, Double> irradiances = new HashMap<>();
        Map<String, Double> ahead = new HashMap<>();
        for (int period = 0; period < 48 * sun.length; period++) {
            Instant start = midnight.plusSeconds(1800L * (period - 48 * 70));
            double clearness = period >= 48 * 70 ? 0.9 : period >= 48 * 63 ? 0.3 : sun[period / 48];
            long irradiance = Math.round(1000 * clearness * Math.max(0, -Math.cos(Math.PI * (period + 0.5) / 24)));
            irradiances.put(start.plusSeconds(900), (double) irradiance);
            if (start.isBefore(now)) {
                readings.append(row("home", start, "0", String.valueOf(irradiance / 1000.0)));
            } else {
                ahead.put(start.toString(), irradiance / 1000.0);
            }
        }
        api.importRows("", readings.toString());
        MARKET.bean(TransactionTemplate.class)
                .executeWithoutResult(transaction -> irradiances.forEach(
                        (time, irradiance) -> MARKET.metering().putWeather(api, time, 15.0, irradiance, null)));
        api.put("/forecast-settings", "{'solar': 'learned'}").ok();

        JsonNode training = api.result(api.post(
                "/solar-trainings", "{'from': '%s', 'to': '%s'}", midnight.minus(Duration.ofDays(70)), midnight));

        assertThat(fields(training, "meters")).isEqualTo("1");
        List<JsonNode> day = api.items("/meters/home/forecast");
        assertThat(sum(day, "generationKwh").doubleValue())
                .isCloseTo(
                        day.stream()
                                .mapToDouble(period -> ahead.get(fields(period, "start")))
                                .sum(),
                        withinPercentage(25));
    }

    @Test
    void theNextThreeHoursOfTheSignalNeverChange() {
        Api home = api.signIn("member", "home");
        String forecasts =
                "{'forecasts': [{'meterId': 'home', 'start': '%s', 'loadKwh': %s}, {'meterId': 'home', 'start': '%s', 'loadKwh': %s}]}";
        api.post("/forecasts", forecasts, period(5), 0.1, period(8), 0.1).ok();
        List<String> before = each(home.items("/members/home/signal"), "colour", "communityKw", "price", "frozen");

        api.post("/forecasts", forecasts, period(5), 3, period(8), 3).ok();
        List<String> after = each(home.items("/members/home/signal"), "colour", "communityKw", "price", "frozen");

        assertThat(before).hasSize(48);
        assertThat(after.get(5)).isEqualTo(before.get(5)).isEqualTo("green 0.2 0.3 true");
        assertThat(before.get(8)).isEqualTo("green 0.2 0.3 false");
        assertThat(after.get(8)).isEqualTo("red 6 0.3 false");
    }

    @Test
    void theChargingOfACarThatHasGoneIsNotForecastAsLoad() {
        api.put(
                        "/assets/car",
                        "{'meterId': 'home', 'to': '%s', 'storage': {'battery': {'capacityKwh': 40, 'efficiency': 1}, 'driving': {'away': {'from': '08:00', 'to': '18:00'}}}}",
                        period(-10))
                .ok();
        api.post(
                        "/telemetry",
                        "{'samples': [{'assetId': 'car', 'at': '%s', 'storedKwh': 10}, {'assetId': 'car', 'at': '%s', 'storedKwh': 13.5}]}",
                        period(-46),
                        period(-45))
                .ok();
        api.importRows("", row("home", period(-46), "4.2", "0"));

        assertThat(fields(api.items("/meters/home/forecast").get(2), "loadKwh")).isEqualTo("0.7");
    }

    private static Instant period(int fromNow) {
        return MARKET.clock().period(fromNow);
    }
}
