package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Random;
import java.util.stream.IntStream;

/** A generated month for 10,000 members, on a time-of-use tariff with fees and VAT. The launcher's heap is held to 1 GB. */
final class BillingBenchmark implements Benchmarks.Benchmark {
    private static final int MEMBERS = 10_000;
    private static final int DAYS = 31;
    private static final Instant START = Instant.parse("2024-05-01T00:00:00Z");

    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        try (Product product = new Product(setup.jar(), "-Xmx1g")) {
            Client api = product.newCommunity("town");
            api.json("PUT", "/tariffs/default", """
     {"importPrice": 0.25, "exportPrice": 0.05, "bands": [{"from": "00:00", "to": "07:00", "importPrice": 0.1}],
      "charges": {"distributionFee": 0.04, "sharedEnergyFee": 0.01, "standingCharge": 0.5, "vatRate": 0.05}}""");
            Random random = new Random(1);
            double expected = 1.05 * 0.5 * MEMBERS * DAYS;
            for (int day = 0; day < DAYS; day++) {
                StringBuilder file = new StringBuilder("meter,start,end,import_kwh,export_kwh\n");
                for (int period = 48 * day; period < 48 * (day + 1); period++) {
                    expected += write(file, period, random);
                }
                api.job("/imports?unknownMeters=register", file.toString());
            }
            Client.Timed draft = api.job("/billing-runs", """
     {"from": "2024-05-01", "to": "2024-06-01", "method": {"type": "mid-market"}, "terms": {"noWorseOff": true}}""");
            long start = System.nanoTime();
            api.json("POST", "/billing-runs/" + draft.result().path("id").asString() + "/issue", "");
            double issuing = (System.nanoTime() - start) / 1e9;
            double drafting = draft.secondsIf("unroundedTotal", expected, 0.001);
            report.atMost("Draft and issue a month for 10,000 members", drafting + issuing, 20, "s");
            report.note("Of that, drafting", drafting, "s");
            report.note("Draft it again, at a price that changes every half-hour", atSpotPrices(api), "s");
        }
    }

    /** The run is for a correction, since the month has been issued. */
    private static double atSpotPrices(Client api) throws IOException, InterruptedException {
        api.json(
                "PUT",
                "/price-series/spot?unit=per-kwh",
                IntStream.range(0, 48 * DAYS)
                        .mapToObj(period -> START.plusSeconds(1800L * period) + ","
                                + BigDecimal.valueOf(1000 + period * 37 % 2000, 4) + "\n")
                        .collect(joining("", "start,price\n", "")));
        api.json("PUT", "/tariffs/default", """
{"importPrice": 0.01, "importSeries": "spot", "exportPrice": 0.05, "charges": {"distributionFee": 0.04, "vatRate": 0.05}}""");
        String issued = api.json("GET", "/billing-runs", "")
                .path("items")
                .path(0)
                .path("id")
                .asString();
        return api.job("/billing-runs/" + issued + "/corrections", "").seconds();
    }

    /** Every third home has solar. Returns what the period costs the community. */
    private static double write(StringBuilder file, int period, Random random) {
        String times = "," + START.plusSeconds(1800L * period) + "," + START.plusSeconds(1800L * (period + 1)) + ",";
        boolean sunny = Math.abs(period % 48 - 24) < 12;
        long imported = 0;
        long exported = 0;
        for (int member = 0; member < MEMBERS; member++) {
            int net = 1 + random.nextInt(500) - (sunny && member % 3 == 0 ? random.nextInt(1500) : 0);
            file.append('m')
                    .append(member)
                    .append(times)
                    .append(BigDecimal.valueOf(Math.max(0, net), 3))
                    .append(',')
                    .append(BigDecimal.valueOf(Math.max(0, -net), 3))
                    .append('\n');
            imported += Math.max(0, net);
            exported += Math.max(0, -net);
        }
        long shared = Math.min(imported, exported);
        return (1.05 * ((imported - shared) * (period % 48 < 14 ? 0.14 : 0.29) + shared * 0.01)
                        - (exported - shared) * 0.05)
                / 1000;
    }
}
