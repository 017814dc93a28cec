package org.commonwatt.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The reference year from upload to bills, each step the first of its kind on a launcher that has just started. Then ten times the homes, likewise. */
final class ChainBenchmark implements Benchmarks.Benchmark {
    private static final int TIMES = 10;
    private static final double TOTAL = 36_033.7035;
    private static final double LEAST_KWH = 2967.4;

    private record Steps(double importing, double replay, double bills) {
        double total() {
            return importing + replay + bills;
        }
    }

    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        Steps once;
        try (Product product = new Product(setup.jar())) {
            report.atMost("Launcher ready, creating its database", product.secondsToReady(), 25, "s");
            Client api = product.newCommunity("reference");
            setup.putReferenceFeeder(api);
            once = chain(api, setup.referenceReadings(), 1);
            report.atMost("Import the reference year", once.importing(), 5, "s");
            report.atMost("Replay it with the network check", once.replay(), 30, "s");
            report.atMost("Bill it by `auction`", once.bills(), 5, "s");
            report.atMost("Those three in all", once.total(), 15, "s");
            for (String method : List.of("mid-market", "supply-demand-ratio")) {
                report.atMost("Bill it by `" + method + "`", bill(api, method, 1), 5, "s");
            }
            report.atMost("Peak memory, with PostgreSQL", product.peakMegabytes(), 1000, "MB");
        }
        byte[] tenfold = setup.repeatedReadings(TIMES);
        try (Product product = new Product(setup.jar(), "-Xmx1g")) {
            Client api = product.newCommunity("tenfold");
            setup.putRepeatedFeeders(api, TIMES);
            Steps large = chain(api, tenfold, TIMES);
            report.text(
                    "Ten times the homes, on ten such feeders, in a 1 GB heap",
                    String.format(
                            Locale.ROOT, "%.1f + %.1f + %.1f s", large.importing(), large.replay(), large.bills()));
            report.atMost("That against the reference year", large.total() / once.total(), 12, "times");
        }
    }

    private static Steps chain(Client api, byte[] readings, int times) throws IOException, InterruptedException {
        return new Steps(
                api.job("/imports?unknownMeters=register", readings).secondsIf("importKwh", times * 183_014.898, 1e-6),
                api.job("/auction-replays", "{" + Setup.YEAR + "}")
                        .secondsIf("curtailedKwh", times * LEAST_KWH, times * 0.002 * LEAST_KWH),
                bill(api, "auction", times));
    }

    private static double bill(Client api, String method, int times) throws IOException, InterruptedException {
        return api.job("/billing-runs", "{" + Setup.YEAR + ", \"method\": {\"type\": \"" + method + "\"}}")
                .secondsIf("unroundedTotal", times * TOTAL, times * 1e-4);
    }
}
