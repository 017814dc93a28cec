package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** What a 10 kWh battery in each solar home would have done for the reference community. It measures no speed. */
final class BatteryBenefit implements Benchmarks.Benchmark {
    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        try (Product product = new Product(setup.jar())) {
            Client api = product.newCommunity("reference");
            setup.putReferenceFeeder(api);
            api.job("/imports?unknownMeters=register", setup.referenceReadings());
            String batteries = Setup.SOLAR_HOMES.stream()
                    .map(home ->
                            "\"%s\": {\"meterId\": \"%s\", \"storage\": {\"battery\": {\"capacityKwh\": 10, \"maxKw\": 3.3, \"efficiency\": 0.95, \"minCharge\": 0.1}}}"
                                    .formatted(home, home))
                    .collect(joining(","));
            simulate(api, report, "No batteries", "", "rule");
            for (String control : List.of("rule", "two-stage", "central-flattening")) {
                simulate(api, report, "Batteries by `" + control + "`", batteries, control);
            }
        }
    }

    private static void simulate(Client api, Report report, String name, String batteries, String control)
            throws IOException, InterruptedException {
        JsonNode result = api.job(
                        "/dispatch-simulations",
                        "{%s, \"assets\": {%s}, \"dispatch\": {\"control\": {\"type\": \"%s\"}}, \"replanHours\": 12}"
                                .formatted(Setup.YEAR, batteries, control))
                .result();
        report.text(
                name,
                String.format(
                        Locale.ROOT,
                        "cost %,.0f, curtailed %,.0f kWh, peaks %.1f and -%.1f kW, %d fallbacks",
                        result.path("cost").asDouble(),
                        result.path("curtailedKwh").asDouble(),
                        result.path("peakImportKw").asDouble(),
                        result.path("peakExportKw").asDouble(),
                        result.path("fallbacks").asInt()));
    }
}
