package org.commonwatt.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import tools.jackson.databind.JsonNode;

/** 1,000 generated members with two weeks of readings, 100 batteries and a feeder of 20 branches that their solar overloads. */
final class GateBenchmark implements Benchmarks.Benchmark {
    private static final int MEMBERS = 1000;
    private static final int GATES = 9;
    private static final int BRANCH = 50;

    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException {
        try (Product product = new Product(setup.jar(), "-Xmx1g")) {
            Client api = product.newCommunity("town");
            Instant now = Instant.ofEpochSecond(Instant.now().getEpochSecond() / 1800 * 1800);
            api.job("/imports?unknownMeters=register", readings(now));
            api.json("PUT", "/networks/town", feeder());
            report.atMost(
                    "A gate of 1,000 members: forecasts, network check, auction, publication",
                    median(api, now.plusSeconds(3600)),
                    1,
                    "s");
            for (int member = 0; member < 300; member += 3) {
                api.json(
                        "PUT",
                        "/assets/b" + member,
                        "{\"meterId\": \"m%d\", \"storage\": {\"battery\": {\"capacityKwh\": %d, \"efficiency\": 0.95}}}"
                                .formatted(member, 5 + member % 7));
            }
            api.json("PUT", "/dispatch-settings", "{\"control\": {\"type\": \"two-stage\"}}");
            report.note(
                    "The same with a new two-stage plan for 100 batteries",
                    median(api, now.plusSeconds(3600 + 1800 * GATES)),
                    "s");
        }
    }

    private static double median(Client api, Instant first) throws IOException, InterruptedException {
        double[] seconds = new double[GATES];
        for (int gate = 0; gate < GATES; gate++) {
            long start = System.nanoTime();
            JsonNode auction = api.json("POST", "/auctions/" + first.plusSeconds(1800L * gate) + "/clearing", "");
            seconds[gate] = (System.nanoTime() - start) / 1e9;
            if (auction.path("orders").size() < 0.9 * MEMBERS
                    || auction.path("curtailedKwh").asDouble() == 0) {
                throw new IllegalStateException("The book was not full, or the network did not limit it");
            }
        }
        Arrays.sort(seconds);
        return seconds[GATES / 2];
    }

    /** Every third home exports at all hours, so that the time of the run does not matter. */
    private static String readings(Instant now) {
        Random random = new Random(1);
        StringBuilder file = new StringBuilder("meter,start,end,import_kwh,export_kwh\n");
        for (int member = 0; member < MEMBERS; member++) {
            for (int back = 14 * 48; back > 0; back--) {
                String times = "," + now.minusSeconds(1800L * back) + "," + now.minusSeconds(1800L * (back - 1)) + ",";
                file.append('m')
                        .append(member)
                        .append(times)
                        .append(
                                member % 3 == 0
                                        ? "0," + BigDecimal.valueOf(1000 + random.nextInt(1000), 3)
                                        : BigDecimal.valueOf(1 + random.nextInt(500), 3) + ",0")
                        .append('\n');
            }
        }
        return file.toString();
    }

    private static String feeder() {
        List<String> lines = new ArrayList<>();
        List<String> loads = new ArrayList<>();
        for (int member = 0; member < MEMBERS; member++) {
            lines.add("{\"from\": \"%s\", \"to\": \"pole%d\", \"metres\": 12, \"cable\": \"al95\"}"
                    .formatted(member % BRANCH == 0 ? "busbar" : "pole" + (member - 1), member));
            loads.add("{\"id\": \"m%d\", \"bus\": \"pole%d\", \"phases\": \"%s\"}"
                    .formatted(member, member, "ABC".charAt(member / 3 % 3)));
        }
        return "{\"transformer\": {\"kva\": 2000, \"volts\": 434}, \"cables\": {\"al95\": {\"ohmsPerKm\": 0.32, \"amps\": 200}}, \"lines\": [%s], \"loads\": [%s]}"
                .formatted(String.join(",", lines), String.join(",", loads));
    }
}
