package org.commonwatt.benchmarks;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import tools.jackson.databind.JsonNode;

/** Who loses how much of the reference year's export under each rule. It measures no speed. */
final class CurtailmentRules implements Benchmarks.Benchmark {
    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        try (Product product = new Product(setup.jar())) {
            Client api = product.newCommunity("reference");
            setup.putReferenceFeeder(api);
            api.job("/imports?unknownMeters=register", setup.referenceReadings());
            for (String rule : List.of("least-cost", "rotated", "equal-share")) {
                api.json(
                        "PUT",
                        "/networks/lv/settings",
                        "{\"minVolts\": 216.2, \"maxVolts\": 253, \"sourceVoltagePu\": 1.04, \"curtailment\": \"" + rule
                                + "\"}");
                List<Double> lost = api.job("/auction-replays", "{" + Setup.YEAR + "}")
                        .result()
                        .path("curtailedKwhByMeter")
                        .valueStream()
                        .map(JsonNode::asDouble)
                        .sorted(Comparator.reverseOrder())
                        .toList();
                double all = lost.stream().mapToDouble(kwh -> kwh).sum();
                report.text(
                        rule,
                        String.format(
                                Locale.ROOT,
                                "%,.1f kWh; %.0f kWh from the worst-hit home, %.0f%% from the six worst",
                                all,
                                lost.get(0),
                                100
                                        * lost.stream()
                                                .limit(6)
                                                .mapToDouble(kwh -> kwh)
                                                .sum()
                                        / all));
            }
        }
    }
}
