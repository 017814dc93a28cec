package org.commonwatt.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged launcher on a new data folder. */
final class Product implements AutoCloseable {
    private static final Duration START_LIMIT = Duration.ofMinutes(3);

    private final Path data = Files.createTempDirectory("commonwatt-benchmark");
    private final String token = UUID.randomUUID().toString();
    private final ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    private final AtomicLong peakKilobytes = new AtomicLong();
    private final Process process;
    private final URI gateway;
    private final double secondsToReady;

    @SuppressWarnings("FutureReturnValueIgnored") // A failed sample shows as a peak of zero.
    Product(Path jar, String... javaOptions) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(javaOptions));
        command.addAll(List.of("-jar", jar.toString(), "serve", "--data", data.toString(), "--port", "0"));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().keySet().removeIf(name -> name.startsWith("SPRING_"));
        builder.environment().put("COMMONWATT_ADMIN_TOKEN", token);
        long start = System.nanoTime();
        process = builder.start();
        CompletableFuture<URI> ready = new CompletableFuture<>();
        new Thread(() -> follow(process, ready)).start();
        try {
            gateway = ready.orTimeout(START_LIMIT.toSeconds(), TimeUnit.SECONDS).join();
        } catch (CompletionException e) {
            process.destroy();
            throw e;
        }
        secondsToReady = (System.nanoTime() - start) / 1e9;
        sampler.scheduleAtFixedRate(
                () -> peakKilobytes.accumulateAndGet(kilobytesInUse(), Math::max), 0, 1, TimeUnit.SECONDS);
    }

    double secondsToReady() {
        return secondsToReady;
    }

    /** The most that the launcher and all of PostgreSQL's processes held together, sampled once a second. */
    double peakMegabytes() {
        return peakKilobytes.get() * 1024 / 1e6;
    }

    Connection connect() throws IOException, SQLException {
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + postgresLockFile().get(3) + "/postgres",
                "commonwatt",
                Files.readString(data.resolve("postgres/password")));
    }

    Client newCommunity(String id) throws IOException, InterruptedException {
        Client client = new Client(gateway, token, id);
        client.json("PUT", "", "{\"name\": \"Benchmark\", \"timeZone\": \"UTC\", \"currency\": \"GBP\"}");
        client.json("PUT", "/tariffs/default", "{\"importPrice\": 0.2737, \"exportPrice\": 0.0563}");
        return client;
    }

    @SuppressWarnings("SystemOut")
    private static void follow(Process process, CompletableFuture<URI> ready) {
        process.inputReader(UTF_8).lines().forEach(line -> {
            Matcher address = Pattern.compile("is ready.*(http://[^/]+)").matcher(line);
            if (address.find()) {
                ready.complete(URI.create(address.group(1)));
            } else {
                System.err.println(line);
            }
        });
        ready.completeExceptionally(new IllegalStateException("The launcher ended before it was ready"));
    }

    private List<String> postgresLockFile() throws IOException {
        return Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid"));
    }

    /** Proportional set size, which counts shared memory once. Linux only. */
    private long kilobytesInUse() {
        try {
            ProcessHandle postgres =
                    ProcessHandle.of(Long.parseLong(postgresLockFile().get(0))).orElseThrow();
            return Stream.concat(Stream.of(process.toHandle(), postgres), postgres.descendants())
                    .mapToLong(Product::kilobytesOf)
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long kilobytesOf(ProcessHandle process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/smaps_rollup"))) {
            return lines.filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException ended) {
            return 0;
        }
    }

    @Override
    public void close() throws IOException {
        sampler.shutdownNow();
        process.destroy();
        process.onExit().join();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
