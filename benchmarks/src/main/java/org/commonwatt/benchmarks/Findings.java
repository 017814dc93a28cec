package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.assets.SolarPlant;
import tools.jackson.databind.JsonNode;

/** Rebuilds the page that sets each source's headline finding beside ours. Arguments: jar, data folder, page. */
public final class Findings {
    private static final Pattern PLACE = Pattern.compile("\\{\\{([\\w-]+)}}");

    private final Product product;
    private final Setup setup;
    private final List<String> readings;
    private final Map<String, String> figures = new TreeMap<>();

    private Findings(Product product, Setup setup) throws IOException {
        this.product = product;
        this.setup = setup;
        readings = setup.lines("reference-community/readings.csv.gz");
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        try (Product product = new Product(Path.of(args[0]), "-Xmx1g");
                InputStream template = requireNonNull(Findings.class.getResourceAsStream("/findings.md"))) {
            Findings findings = new Findings(product, new Setup(Path.of(args[0]), Path.of(args[1])));
            findings.longEtAl();
            findings.paladin();
            findings.norbu();
            findings.reijnders();
            findings.herencic();
            Files.writeString(
                    Path.of(args[2]),
                    PLACE.matcher(new String(template.readAllBytes(), UTF_8))
                            .replaceAll(place -> Matcher.quoteReplacement(
                                    requireNonNull(findings.figures.get(place.group(1)), place.group()))));
        }
    }

    /** Homes with an odd number have solar. */
    private static List<Integer> homes(int withSolar, int without) {
        return IntStream.concat(
                        IntStream.range(0, withSolar).map(i -> 2 * i + 1),
                        IntStream.range(0, without).map(i -> 2 * i + 2))
                .boxed()
                .toList();
    }

    private static String batteries(List<Integer> homes, String storage) {
        return homes.stream()
                .map(home -> "'b" + home + "': {'meterId': 'LOAD" + home + "', 'storage': {" + storage + "}}")
                .collect(joining(",", "'assets': {", "}"));
    }

    private static double at(JsonNode node, String pointer) {
        return node.requiredAt(pointer).doubleValue();
    }

    private Client community(String id, List<Integer> homes, String tariff) throws IOException, InterruptedException {
        Client api = product.newCommunity(id);
        Set<String> wanted = Stream.concat(Stream.of("meter"), homes.stream().map(home -> "LOAD" + home))
                .collect(toSet());
        api.job(
                "/imports?unknownMeters=register",
                readings.stream()
                        .filter(line -> wanted.contains(line.substring(0, line.indexOf(','))))
                        .collect(joining("\n")));
        api.put("/tariffs/default", tariff);
        return api;
    }

    private void number(String name, double value) {
        figures.put(name, String.format(Locale.ROOT, "%,.0f", value));
    }

    private void cut(String name, double after, double before) {
        figures.put(name, String.format(Locale.ROOT, "%.1f%%", 100 * (1 - after / before)));
    }

    private void longEtAl() throws IOException, InterruptedException {
        JsonNode runs = community("long", homes(18, 27), "{'importPrice': 0.15, 'exportPrice': 0.05}")
                .study(
                        "/control-comparisons",
                        "{%s, %s, 'controls': [{'type': 'rule'}, {'type': 'two-stage'}], 'replanHours': 12}",
                        Setup.YEAR,
                        batteries(
                                homes(18, 0),
                                "'battery': {'capacityKwh': 4, 'maxKw': 4, 'efficiency': 0.9, 'minCharge': 0.2, 'maxCharge': 0.8}"))
                .result()
                .path("runs");
        cut("long-without", at(runs, "/0/cost"), at(runs, "/0/costWithoutSharing"));
        cut("long-with", at(runs, "/2/cost"), at(runs, "/1/costWithoutSharing"));
        cut("long-rule", at(runs, "/1/cost"), at(runs, "/1/costWithoutSharing"));
        cut(
                "long-surplus",
                at(runs, "/0/indicators/consumptionKwh") - at(runs, "/0/indicators/generationKwh"),
                at(runs, "/0/indicators/consumptionKwh"));
    }

    private void paladin() throws IOException, InterruptedException {
        Client api = community("paladin", homes(8, 11), "{'importPrice': 0.16, 'exportPrice': 0.046}");
        double[] agile = setup.lines("prices/octopus-agile-2022-11_2023-12.csv.gz").stream()
                .filter(line -> line.startsWith("/2023", 5))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[2]))
                .toArray();
        double mean = Arrays.stream(agile).average().orElseThrow();
        api.json(
                "PUT",
                "/price-series/spot?unit=per-kwh",
                IntStream.range(0, agile.length)
                        .mapToObj(t -> String.format(
                                Locale.ROOT, "%s,%.5f%n", Setup.START.plusSeconds(1800L * t), 0.16 * agile[t] / mean))
                        .collect(joining("", "start,price\n", "")));
        api.put("/tariffs/default", "{'importPrice': 0, 'importSeries': 'spot', 'exportPrice': 0.046}");
        api.put(
                "/market-settings",
                "{'design': {'type': 'micro-energy-market'}, 'strategy': {'type': 'levelised-cost'}}");
        // For each group: its cost, its baseline, and its homes, each of which is met in both months.
        Map<String, double[]> costs = new TreeMap<>();
        for (String month : List.of("06", "12")) {
            JsonNode runs = api.study(
                            "/control-comparisons",
                            "{'from': '2013-%s-01', 'to': '2013-%s-09', %s, 'controls': [{'type': 'household-cost'}], 'replanHours': 1}",
                            month,
                            month,
                            batteries(
                                    homes(4, 0),
                                    "'wearCost': 0.03, 'battery': {'capacityKwh': 2, 'maxKw': 0.82, 'maxDischargeKw': 2, 'efficiency': 1, 'minCharge': 0}"))
                    .result()
                    .path("runs");
            for (int meter = 0; meter < runs.at("/0/meters").size(); meter++) {
                int home = Integer.parseInt(
                        runs.at("/0/meters/" + meter + "/meterId").asString().substring("LOAD".length()));
                for (String group : List.of("all", home % 2 == 0 ? "consumers" : home < 8 ? "batteries" : "solar")) {
                    double[] sums = costs.computeIfAbsent(group, key -> new double[3]);
                    sums[2] += 0.5;
                    sums[0] += at(runs, "/1/meters/" + meter + "/costAtAuction");
                    sums[1] += at(runs, "/0/meters/" + meter + "/costAlone");
                }
            }
        }
        costs.forEach((group, sums) -> {
            cut("paladin-" + group, sums[0], sums[1]);
            figures.put(
                    "paladin-" + group + "-each",
                    String.format(Locale.ROOT, "%.2f to %.2f", sums[1] / sums[2], sums[0] / sums[2]));
        });
    }

    private void norbu() throws IOException, InterruptedException {
        Client api = community("norbu", homes(0, 27), "{'importPrice': 0.16, 'exportPrice': 0}");
        String weather = setup.referenceWeather();
        api.json("POST", "/weather-imports", weather);
        JsonNode best = api.study(
                        "/sizing-studies",
                        "{%s, 'options': {'steps': 40, 'generators': [{'perKw': {'cost': 1100}, 'maxKw': 100}], 'battery': {'largest': {'capacityKwh': 200, 'startingCharge': 1}, 'perKwh': {'cost': 150}}}}",
                        Setup.YEAR)
                .result()
                .path("best");
        Map.of("community", "/0/", "individual", "/2/")
                .forEach((owner, row) -> Stream.of("solarKw", "batteryKwh", "cost", "baselineCost")
                        .forEach(field -> number("norbu-" + owner + "-" + field, at(best, row + field))));
        cut("norbu-cheaper", at(best, "/0/cost"), at(best, "/2/cost"));

        double kw = at(best, "/0/solarKw");
        List<String> hours = weather.lines().skip(1).toList();
        api.job(
                "/imports?unknownMeters=register",
                IntStream.range(0, 2 * hours.size())
                        .mapToObj(t -> String.format(
                                Locale.ROOT,
                                "plant,%s,%s,0,%.3f%n",
                                Setup.START.plusSeconds(1800L * t),
                                Setup.START.plusSeconds(1800L * (t + 1)),
                                kw
                                        / 2
                                        * new SolarPlant(1, null)
                                                .kw(Math.abs(Double.parseDouble(
                                                        hours.get(t / 2).split(",", -1)[2])))))
                        .collect(joining("", "meter,start,end,import_kwh,export_kwh\n", "")));
        String generator = "'generator': {'meters': ['plant'], 'cost': " + Math.round(1100 * kw) + "}";
        JsonNode scenarios = api.study(
                        "/method-comparisons",
                        "{%s, 'scenarios': [{'name': 'demand', 'method': {'type': 'asset-allotment', 'by': 'current-demand', %s}}, {'name': 'contribution', 'method': {'type': 'marginal-contribution', %s}},"
                                + " {'name': 'equal cost', 'method': {'type': 'marginal-contribution', 'assetCost': 'equal', %s}}]}",
                        Setup.YEAR,
                        generator,
                        generator,
                        generator)
                .result()
                .path("scenarios");
        List<Integer> smallest = IntStream.range(0, 27)
                .boxed()
                .sorted(comparing(member -> at(scenarios, "/0/members/" + member + "/baselineCost")))
                .limit(18)
                .toList();
        for (int scenario = 1; scenario <= 2; scenario++) {
            String members = "/" + scenario + "/members/";
            number("norbu-favoured-" + scenario, (double) smallest.stream()
                    .filter(member ->
                            at(scenarios, members + member + "/cost") < at(scenarios, "/0/members/" + member + "/cost"))
                    .count());
        }
    }

    private void reijnders() throws IOException, InterruptedException {
        Client api = community("reijnders", homes(24, 23), "{'importPrice': 0.23, 'exportPrice': 0.23}");
        JsonNode runs = api.study(
                        "/control-comparisons",
                        "{%s, %s, 'forecasts': ['real', 'perfect'], 'replanHours': 12, 'controls': [{'type': 'banded-tariff', 'bands':"
                                + " {'breakpointsKw': [-43.75, -25, 0, 18.75, 31.25], 'prices': [-0.25, -0.05, 0, 0.01, 0.05, 0.25]}}]}",
                        Setup.YEAR,
                        batteries(
                                homes(24, 0),
                                "'battery': {'capacityKwh': 5, 'maxKw': 1.25, 'efficiency': 0.95, 'minCharge': 0}"))
                .result()
                .path("runs");
        for (String peak : List.of("peakImportKw", "peakExportKw")) {
            IntToDoubleFunction mean = run -> runs.get(run)
                    .at("/indicators/months")
                    .valueStream()
                    .mapToDouble(month -> at(month, "/" + peak))
                    .average()
                    .orElseThrow();
            number("reijnders-" + peak, mean.applyAsDouble(0));
            cut("reijnders-real-" + peak, mean.applyAsDouble(1), mean.applyAsDouble(0));
            cut("reijnders-perfect-" + peak, mean.applyAsDouble(2), mean.applyAsDouble(0));
        }
    }

    private void herencic() throws IOException, InterruptedException {
        Client api = community(
                "herencic",
                homes(28, 27),
                "{'importPrice': 0.058, 'exportPrice': 0.058, 'charges': {'distributionFee': 0.029, 'transmissionFee': 0.012, 'levy': 0.013, 'vatRate': 0.13}}");
        setup.putReferenceFeeder(api);
        JsonNode runs = api.study(
                        "/control-comparisons",
                        "{'from': '2013-06-01', 'to': '2013-07-01', %s, 'controls': [{'type': 'coordinated'}, {'type': 'local-flattening'}]}",
                        batteries(
                                IntStream.range(0, 10).mapToObj(i -> 6 * i + 1).toList(),
                                "'battery': {'capacityKwh': 10, 'maxKw': 3.3, 'efficiency': 0.95, 'minCharge': 0.1}"))
                .result()
                .path("runs");
        String deviation = "/network/voltageDeviation/meanAbsolutePercent";
        cut("herencic-coordinated", at(runs, "/1" + deviation), at(runs, "/0" + deviation));
        cut("herencic-flattening", at(runs, "/2" + deviation), at(runs, "/0" + deviation));
        JsonNode scenarios = api.study(
                        "/method-comparisons",
                        "{%s, 'scenarios': [%s]}",
                        Setup.YEAR,
                        Stream.of(
                                        "individual-net-billing",
                                        "individual-net-metering",
                                        "collective-net-billing",
                                        "local-tariff")
                                .map(regime -> "{'name': '" + regime + "', 'terms': {'regime': '" + regime
                                        + "'}, 'method': {'type': '"
                                        + (regime.startsWith("individual") ? "none" : "mid-market") + "'}}")
                                .collect(joining(",")))
                .result()
                .path("scenarios");
        ToDoubleFunction<JsonNode> dso = scenario -> scenario.path("revenue")
                .valueStream()
                .filter(party -> party.path("party").asString().equals("dso"))
                .mapToDouble(party -> at(party, "/amount"))
                .sum();
        scenarios.forEach(scenario -> {
            cut(
                    "herencic-dso-" + scenario.path("name").asString(),
                    dso.applyAsDouble(scenario),
                    dso.applyAsDouble(scenarios.get(0)));
            cut(
                    "herencic-cost-" + scenario.path("name").asString(),
                    at(scenario, "/gains/cost"),
                    at(scenarios, "/0/gains/cost"));
        });
    }
}
