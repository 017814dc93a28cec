package org.commonwatt.benchmarks;

import java.io.IOException;
import java.util.List;

/** The reference year from upload to bills, each step the first of its kind on a launcher that has just started. */
final class ChainBenchmark implements Benchmarks.Benchmark {
    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        try (Product product = new Product(setup.jar())) {
            report.atMost("Launcher ready, creating its database", product.secondsToReady(), 25, "s");
            Client api = product.newCommunity("reference");
            setup.putReferenceFeeder(api);
            report.atMost(
                    "Import the reference year",
                    api.job("/imports?unknownMeters=register", setup.referenceReadings())
                            .secondsIf("importKwh", 183_014.898, 0),
                    5,
                    "s");
            report.atMost(
                    "Replay it with the network check",
                    api.job("/auction-replays", "{" + Setup.YEAR + "}").secondsIf("constrainedPeriods", 1505, 0),
                    30,
                    "s");
            for (String method : List.of("auction", "mid-market", "supply-demand-ratio")) {
                Client.Timed run =
                        api.job("/billing-runs", "{" + Setup.YEAR + ", \"method\": {\"type\": \"" + method + "\"}}");
                report.atMost(
                        "Bill it by `" + method + "`", run.secondsIf("unroundedTotal", 36_033.7035, 1e-4), 5, "s");
            }
            report.atMost("Peak memory, with PostgreSQL", product.peakMegabytes(), 1000, "MB");
        }
    }
}
