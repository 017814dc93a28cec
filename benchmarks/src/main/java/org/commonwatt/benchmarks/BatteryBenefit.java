package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Locale;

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
            api.job(
                            "/control-comparisons",
                            "{%s, \"assets\": {%s}, \"controls\": [{\"type\": \"rule\"}, {\"type\": \"two-stage\"}, {\"type\": \"central-flattening\"}], \"replanHours\": 12}"
                                    .formatted(Setup.YEAR, batteries))
                    .result()
                    .path("runs")
                    .forEach(run -> report.text(
                            run.path("name").asString(),
                            String.format(
                                    Locale.ROOT,
                                    "cost %,.0f, curtailed %,.0f kWh, peaks %.1f and -%.1f kW, %d fallbacks",
                                    run.path("cost").asDouble(),
                                    run.at("/network/curtailedKwh").asDouble(),
                                    run.at("/indicators/peakImportKw").asDouble(),
                                    run.at("/indicators/peakExportKw").asDouble(),
                                    run.path("fallbacks").asInt())));
        }
    }
}
