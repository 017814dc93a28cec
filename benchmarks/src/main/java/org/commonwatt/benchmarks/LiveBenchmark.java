package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Two communities send batches of new readings through the gateway, each batch when the one before is stored. */
final class LiveBenchmark implements Benchmarks.Benchmark {
    private static final int SENDERS = 2;
    private static final int BATCH = 10_000;
    private static final int WARM_UP_BATCHES = 80;
    private static final int MEASURED_BATCHES = 48;

    @Override
    public void run(Setup setup, Report report) throws Exception {
        try (Product product = new Product(setup.jar(), "-Xmx1g")) {
            report.atLeast(
                    "Live readings, in batches of ten half-hours of 1,000 meters",
                    rate(product, 1000),
                    100_000,
                    "a second");
            long before = bytes(product);
            report.atLeast("The same, of one half-hour of 10,000 meters", rate(product, BATCH), 100_000, "a second");
            report.note(
                    "Disk for each of those",
                    (bytes(product) - before) / (double) (SENDERS * BATCH * (1 + WARM_UP_BATCHES + MEASURED_BATCHES)),
                    "bytes");
        }
    }

    private static long bytes(Product product) throws IOException, SQLException {
        try (Connection database = product.connect();
                ResultSet size =
                        database.createStatement().executeQuery("SELECT pg_total_relation_size('reading_day')")) {
            size.next();
            return size.getLong(1);
        }
    }

    private static double rate(Product product, int meters) throws IOException, InterruptedException {
        List<Client> senders = new ArrayList<>();
        for (int sender = 0; sender < SENDERS; sender++) {
            Client api = product.newCommunity(meters + "-" + sender);
            api.job(
                    "/imports?unknownMeters=register",
                    IntStream.range(0, meters)
                            .mapToObj(meter ->
                                    "m" + meter + "," + Setup.START.minusSeconds(1800) + "," + Setup.START + ",0,0\n")
                            .collect(joining("", "meter,start,end,import_kwh,export_kwh\n", "")));
            senders.add(api.signIn("device", null));
        }
        send(senders, batches(meters, 0, WARM_UP_BATCHES));
        return SENDERS * MEASURED_BATCHES * BATCH / send(senders, batches(meters, WARM_UP_BATCHES, MEASURED_BATCHES));
    }

    /** Returns the seconds. */
    private static double send(List<Client> senders, List<byte[]> batches) {
        long start = System.nanoTime();
        senders.stream()
                .map(api -> CompletableFuture.runAsync(
                        () -> batches.forEach(batch -> send(api, batch)), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        return (System.nanoTime() - start) / 1e9;
    }

    private static void send(Client api, byte[] batch) {
        try {
            new Client.Timed(api.send("POST", "/readings", batch), 0).secondsIf("changedValues", 2 * BATCH, 0);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each reading has both an import and an export. */
    private static List<byte[]> batches(int meters, int first, int count) {
        Random random = new Random(first);
        int periods = BATCH / meters;
        return IntStream.range(first, first + count)
                .mapToObj(batch -> {
                    StringJoiner json = new StringJoiner(",", "{\"readings\":[", "]}");
                    for (int period = batch * periods; period < (batch + 1) * periods; period++) {
                        String times = "\",\"start\":\"" + Setup.START.plusSeconds(1800L * period) + "\",\"end\":\""
                                + Setup.START.plusSeconds(1800L * (period + 1));
                        for (int meter = 0; meter < meters; meter++) {
                            json.add("{\"meterId\":\"m" + meter + times + "\",\"importKwh\":"
                                    + BigDecimal.valueOf(random.nextInt(900), 3) + ",\"exportKwh\":"
                                    + BigDecimal.valueOf(random.nextInt(900), 3) + "}");
                        }
                    }
                    return json.toString().getBytes(UTF_8);
                })
                .toList();
    }
}
