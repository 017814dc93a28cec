package org.commonwatt.systemtests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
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
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ForecastsTest {
    private final Api api = Stack.ADMIN.newCommunity("UTC");

    @BeforeEach
    void aHome() {
        api.addHomes("home");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
    }

    @Test
    void anOutsideForecastReplacesOnlyWhatItGives() {
        api.importRows("", row("home", Stack.period(-46), "0.7", "0") + row("home", Stack.period(-45), "0.4", "0"));
        api.upload(
                        "POST",
                        "/forecast-imports",
                        ("meter;start;generation_kwh\nhome;" + Stack.period(3) + ";1,5\n").getBytes(UTF_8))
                .ok();
        api.post("/forecasts", "{'forecasts': [{'meterId': 'home', 'start': '%s', 'loadKwh': 1}]}", Stack.period(0))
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
        api.post(
                        "/weather",
                        "{'observations': [{'time': '%s', 'windSpeed': 8.424}, {'time': '%s', 'windSpeed': 8.424}]}",
                        Stack.period(2),
                        Stack.period(3))
                .ok();

        assertThat(fields(api.items("/meters/home/forecast").get(2), "generationKwh"))
                .isEqualTo("2.5");
        api.get("/assets/mill/command").isProblem(422, "not-storage");
        Api.assertProblem(
                api.problem(
                        api.post("/solar-trainings", "{'from': '%s', 'to': '%s'}", Stack.period(-96), Stack.period(0))),
                "too-little-data",
                "60 whole days");
    }

    /** The roof makes a kWh in a half-hour for each 1000 W/m². The last days were dull, and tomorrow is forecast clear. */
    @Test
    void aTrainedNetworkFollowsTheWeatherForecast() {
        double[] sun = new Random(7).doubles(72, 0.2, 1).toArray();
        Instant now = Stack.period(0);
        Instant midnight = now.truncatedTo(ChronoUnit.DAYS);
        StringBuilder readings = new StringBuilder();
        StringBuilder weather = new StringBuilder("time,irradiance_w_m2,temperature_c\n");
        Map<String, Double> ahead = new HashMap<>();
        for (int period = 0; period < 48 * sun.length; period++) {
            Instant start = midnight.plusSeconds(1800L * (period - 48 * 70));
            double clearness = period >= 48 * 70 ? 0.9 : period >= 48 * 63 ? 0.3 : sun[period / 48];
            long irradiance = Math.round(1000 * clearness * Math.max(0, -Math.cos(Math.PI * (period + 0.5) / 24)));
            weather.append(start.plusSeconds(900) + "," + irradiance + ",15\n");
            if (start.isBefore(now)) {
                readings.append(row("home", start, "0", String.valueOf(irradiance / 1000.0)));
            } else {
                ahead.put(start.toString(), irradiance / 1000.0);
            }
        }
        api.importRows("", readings.toString());
        api.upload("POST", "/weather-imports", weather.toString().getBytes(UTF_8))
                .ok();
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
        api.post("/forecasts", forecasts, Stack.period(5), 0.1, Stack.period(8), 0.1)
                .ok();
        List<String> before = each(home.items("/members/home/signal"), "colour", "communityKw", "price", "frozen");

        api.post("/forecasts", forecasts, Stack.period(5), 3, Stack.period(8), 3)
                .ok();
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
                        Stack.period(-10))
                .ok();
        api.post(
                        "/telemetry",
                        "{'samples': [{'assetId': 'car', 'at': '%s', 'storedKwh': 10}, {'assetId': 'car', 'at': '%s', 'storedKwh': 13.5}]}",
                        Stack.period(-46),
                        Stack.period(-45))
                .ok();
        api.importRows("", row("home", Stack.period(-46), "4.2", "0"));

        assertThat(fields(api.items("/meters/home/forecast").get(2), "loadKwh")).isEqualTo("0.7");
    }
}
