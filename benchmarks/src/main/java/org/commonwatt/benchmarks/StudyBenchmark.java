package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Studies of the reference year, each the first of its kind after the start. */
final class StudyBenchmark implements Benchmarks.Benchmark {
    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        try (Product product = new Product(setup.jar())) {
            Client api = product.newCommunity("reference");
            api.job("/imports?unknownMeters=register", setup.referenceReadings());
            api.json("POST", "/weather-imports", setup.referenceWeather());
            String shares = IntStream.rangeClosed(1, 55)
                    .mapToObj(home -> "'LOAD" + home + "': 0.018")
                    .collect(joining(",", ", 'shares': {", "}"));
            List<String> methods = Stream.concat(
                            Stream.of(
                                    "'mid-market'",
                                    "'supply-demand-ratio', 'compensation': 0.04",
                                    "'excess-missing-ratio'",
                                    "'excess-missing-ratio', 'over': 'billing-period'",
                                    "'neighbourhood-net-metering', 'internalPrice': 0.15"),
                            Stream.of(
                                            "'equal'",
                                            "'pro-rata'",
                                            "'fixed'" + shares,
                                            "'repeated'" + shares,
                                            "'hybrid'" + shares)
                                    .map(key -> "'sharing-key', 'key': " + key))
                    .toList();
            Client.Timed compared = api.study(
                    "/method-comparisons",
                    "{%s, 'scenarios': [%s]}",
                    Setup.YEAR,
                    IntStream.range(0, methods.size())
                            .mapToObj(i -> "{'name': 's" + i + "', 'method': {'type': " + methods.get(i) + "}}")
                            .collect(joining(",")));
            report.atMost(
                    "Compare five price rules and five keys",
                    new Client.Timed(compared.result().at("/scenarios/0/gains"), compared.seconds())
                            .secondsIf("cost", 36_033.70, 0.5),
                    10,
                    "s");
            String sizing =
                    "{%s, 'options': {'generators': [{'perKw': {'cost': 1100}, 'maxKw': 100}], 'individual': %s, 'battery': {'largest': {'capacityKwh': 400}, 'perKwh': {'cost': 150},"
                            + " 'cycleLife': [{'depth': 0.2, 'cycles': 32000}, {'depth': 0.5, 'cycles': 5120}, {'depth': 0.8, 'cycles': 2000}]}}}";
            report.atMost(
                    "Sweep 21 by 21 sizes for the community, with wear",
                    api.study("/sizing-studies", sizing, Setup.YEAR, false).seconds(),
                    10,
                    "s");
            report.note(
                    "The same for each of the 55 homes as well",
                    api.study("/sizing-studies", sizing, Setup.YEAR, true).seconds(),
                    "s");
            report.note(
                    "Heat pumps with a battery, hour by hour for the year",
                    api.study(
                                    "/heating-studies",
                                    "{%s, 'gridKgPerKwh': 0.2, 'building': {'a': [[0.9, 0.08, 0], [0.1, 0.85, 0.05], [0, 0.1, 0.9]], 'b': [0, 0, 8], 'g': [0.02, 0, 0]},"
                                            + " 'alternatives': [{'name': 'pumps', 'carrier': {'type': 'heat-pump', 'battery': {'capacityKwh': 100}}}]}",
                                    Setup.YEAR)
                            .seconds(),
                    "s");
        }
    }
}
