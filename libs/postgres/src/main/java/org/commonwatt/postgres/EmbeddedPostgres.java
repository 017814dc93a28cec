package org.commonwatt.postgres;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.commonwatt.platform.security.Secrets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/**
 * A durable PostgreSQL server in a private folder. It listens on loopback only and asks for a password that only the
 * folder's owner can read. If it dies it is started again; one left over from a killed launcher is stopped first.
 */
public final class EmbeddedPostgres implements Closeable {
    private static final Logger log = LoggerFactory.getLogger(EmbeddedPostgres.class);
    private static final String USER = "commonwatt";
    private static final String CLUSTER = "cluster";
    private static final String PASSWORD = "password";
    private static final int START_ATTEMPTS = 20;
    private static final List<String> SETTINGS = List.of(
            "synchronous_commit=on",
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "shared_buffers=64MB",
            "jit=off",
            "log_checkpoints=off");

    private final Path folder;
    private final Path cluster;
    private final Path serverLog;
    private final Path passwordFile;
    private final Binaries binaries;
    private final boolean durable;
    private final int port = Ports.anyFree();
    private final ScheduledExecutorService keeper =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "postgres"));
    private final CompletableFuture<Void> started = new CompletableFuture<>();

    private EmbeddedPostgres(Path folder, Path programs, boolean durable) throws IOException {
        this.durable = durable;
        this.folder = folder;
        cluster = folder.resolve(CLUSTER);
        serverLog = folder.resolve("server.log");
        passwordFile = folder.resolve(PASSWORD);
        binaries = new Binaries(programs, folder);
        if (!Files.exists(cluster)) {
            Files.writeString(
                    passwordFile,
                    Secrets.random(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.setPosixFilePermissions(passwordFile, PosixFilePermissions.fromString("rw-------"));
        }
    }

    /** Returns at once, so that the services can load while the server comes up. */
    public static EmbeddedPostgres start(Path folder) throws IOException {
        return start(folder, folder, true);
    }

    /** For tests: a server that never waits for the disk, with its programs in a folder that others may share. */
    public static EmbeddedPostgres startDisposable(Path folder, Path programs) throws IOException {
        return start(folder, Files.createDirectories(programs), false);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches what it can throw.
    private static EmbeddedPostgres start(Path folder, Path programs, boolean durable) throws IOException {
        DataFolder.createPrivate(folder);
        EmbeddedPostgres postgres = new EmbeddedPostgres(folder.toRealPath(), programs.toRealPath(), durable);
        postgres.keeper.scheduleWithFixedDelay(postgres::keepRunning, 0, 1, TimeUnit.SECONDS);
        return postgres;
    }

    /** Whether a database has been created in the folder. */
    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(CLUSTER));
    }

    /** The database that another process is running in the folder. */
    public static Database runningIn(Path folder) throws IOException {
        List<String> lock =
                Files.readAllLines(folder.resolve(CLUSTER).resolve("postmaster.pid"), StandardCharsets.ISO_8859_1);
        return database(folder, Integer.parseInt(lock.get(3)), CompletableFuture.completedFuture(null));
    }

    public Database database() throws IOException {
        return database(folder, port, started);
    }

    private static Database database(Path folder, int port, CompletableFuture<Void> ready) throws IOException {
        return new Database(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                USER,
                Files.readString(folder.resolve(PASSWORD)).strip(),
                ready);
    }

    private void keepRunning() {
        try {
            if (!started.isDone()) {
                binaries.unpack();
                if (!Files.exists(cluster)) {
                    initialise();
                }
                stopServer();
                startServer();
                started.complete(null);
            } else if (!started.isCompletedExceptionally() && server().isEmpty()) {
                log.warn("The database has stopped; starting it again.");
                startServer();
            }
        } catch (IOException | RuntimeException e) {
            if (!started.completeExceptionally(e)) {
                log.error("The database could not be started again: {}", e.getMessage());
            }
        }
    }

    /** Made beside its place and then moved there, so that a kill cannot leave half a cluster. */
    private void initialise() throws IOException {
        Path partial = Files.createTempDirectory(folder, "cluster.partial");
        Binaries.Outcome outcome = binaries.run(
                "initdb",
                "--pgdata=" + partial,
                "--username=" + USER,
                "--pwfile=" + passwordFile.toAbsolutePath(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                durable ? "--data-checksums" : "--no-sync");
        if (!outcome.succeeded()) {
            FileSystemUtils.deleteRecursively(partial);
            throw new LaunchException("cannot create the database (" + outcome.lastLine()
                    + "); run as an ordinary user, or set SPRING_DATASOURCE_URL.");
        }
        Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private void startServer() throws IOException {
        String options = "-p " + port + " -c fsync=" + (durable ? "on" : "off")
                + SETTINGS.stream().map(setting -> " -c " + setting).collect(joining());
        // After a kill, the old server's helpers hold its shared memory for a moment, and PostgreSQL waits for none.
        for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
            if (server().isEmpty()) {
                Files.deleteIfExists(cluster.resolve("postmaster.pid"));
            }
            if (binaries.run(
                            "pg_ctl",
                            "start",
                            "--wait",
                            "--timeout=590",
                            "--pgdata=" + cluster,
                            "--log=" + serverLog.toAbsolutePath(),
                            "--options=" + options)
                    .succeeded()) {
                return;
            }
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
        throw new LaunchException("the database does not start; see " + serverLog + ".");
    }

    private void stopServer() throws IOException {
        if (server().isPresent()) {
            binaries.run("pg_ctl", "stop", "--wait", "--mode=fast", "--pgdata=" + cluster);
        }
    }

    /** The process that the lock file names, if it really is this cluster's server: ids are reused after a crash. */
    private Optional<ProcessHandle> server() throws IOException {
        try (Stream<String> lines = Files.lines(cluster.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1)) {
            return lines.findFirst()
                    .filter(line -> line.matches("\\d{1,10}"))
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
                    .filter(process ->
                            process.info().command().filter(binaries::owns).isPresent());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        CompletableFuture.runAsync(keeper::shutdown, keeper).join();
        stopServer();
    }
}
