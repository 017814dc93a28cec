package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import tools.jackson.databind.JsonNode;

/** 1,000 generated members with two weeks of readings, 100 batteries and a feeder of 20 branches that their solar overloads. */
final class GateBenchmark implements Benchmarks.Benchmark {
    private static final int MEMBERS = 1000;
    private static final int GATES = 9;
    private static final Estate TOWN = new Estate(MEMBERS);

    @Override
    public void run(Setup setup, Report report) throws IOException, InterruptedException, SQLException {
        try (Product product = new Product(setup.jar(), "-Xmx1g")) {
            Client api = product.newCommunity("town");
            Instant now = Instant.ofEpochSecond(Instant.now().getEpochSecond() / 1800 * 1800);
            api.job("/imports?unknownMeters=register", TOWN.readings(now, 1));
            api.json("PUT", "/networks/town", TOWN.feeder());
            report.atMost(
                    "A gate of 1,000 members: forecasts, network check, auction, publication",
                    median(api, now.plusSeconds(3600)),
                    1,
                    "s");
            live(product, now, report);

            for (int member = 0; member < 300; member += 3) {
                api.json(
                        "PUT",
                        "/assets/b" + member,
                        "{\"meterId\": \"m%d\", \"storage\": {\"battery\": {\"capacityKwh\": %d, \"efficiency\": 0.95}}}"
                                .formatted(member, 5 + member % 7));
            }
            api.json("PUT", "/dispatch-settings", "{\"control\": {\"type\": \"two-stage\"}}");
            report.note(
                    "The first with a new two-stage plan for 100 batteries",
                    median(api, now.plusSeconds(3600 + 1800 * GATES)),
                    "s");
        }
    }

    /** The digests are brought forward, since they would come hours later. */
    private static void live(Product product, Instant now, Report report)
            throws IOException, InterruptedException, SQLException {
        Client api = product.newCommunity("live");
        api.job(
                "/imports?unknownMeters=register",
                TOWN.readings(now, 1).lines().limit(1 + MEMBERS).collect(joining("\n")));
        api.json("PUT", "/networks/town", TOWN.feeder());
        for (String batch : TOWN.batches(now, 1).toList()) {
            api.json("POST", "/readings", batch);
        }
        report.note(
                "The same where the readings came live, before they are digested",
                median(api, now.plusSeconds(3600)),
                "s");
        try (Connection database = product.connect();
                Statement sql = database.createStatement()) {
            long deadline = System.nanoTime() + Duration.ofMinutes(5).toNanos();
            while (sql.executeUpdate("UPDATE digest_task SET execution_time = least(execution_time, now())") > 0) {
                if (System.nanoTime() > deadline) {
                    throw new IllegalStateException("The days were not digested");
                }
                Thread.sleep(500);
            }
        }
        report.atMost("And after", median(api, now.plusSeconds(3600 + 1800 * GATES)), 1, "s");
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
}
