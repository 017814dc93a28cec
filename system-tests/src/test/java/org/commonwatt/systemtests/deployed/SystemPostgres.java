package org.commonwatt.systemtests.deployed;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.Ports;
import tools.jackson.databind.JsonNode;

/** A server of our own from the programs of Debian's package, with the user, database and settings of the compose file. */
final class SystemPostgres implements Closeable {
    private static final Path VERSIONS = Path.of("/usr/lib/postgresql");

    private final int port = Ports.anyFree();
    private final Path folder;
    private final String options;
    private final Database database;

    SystemPostgres(Path folder, Compose compose) throws IOException, SQLException {
        this.folder = folder;
        Map<String, String> environment = compose.environment("postgres");
        String user = environment.get("POSTGRES_USER");
        Path password = Files.writeString(folder.resolve("password"), environment.get("POSTGRES_PASSWORD"));
        options = compose.service("postgres")
                .path("command")
                .valueStream()
                .skip(1)
                .map(JsonNode::asString)
                .collect(joining(" ", "", " -h 127.0.0.1 -k '' -p " + port));
        run(
                "initdb",
                "--pgdata=cluster",
                "--no-sync",
                "--encoding=UTF8",
                "--auth=scram-sha-256",
                "--username=" + user,
                "--pwfile=" + password,
                environment.get("POSTGRES_INITDB_ARGS"));
        start();
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/";
        try (Connection connection = DriverManager.getConnection(url + "postgres", user, Files.readString(password))) {
            connection.createStatement().execute("CREATE DATABASE " + user);
        }
        database = new Database(url + user, user, Files.readString(password), CompletableFuture.completedFuture(null));
    }

    static boolean isInstalled() {
        return Files.isDirectory(VERSIONS);
    }

    int port() {
        return port;
    }

    Database database() {
        return database;
    }

    void start() throws IOException {
        run("pg_ctl", "start", "--wait", "--pgdata=cluster", "--log=server.log", "--options=" + options);
    }

    /** With no checkpoint, so that it has to recover from its log. */
    void crash() throws IOException {
        run("pg_ctl", "stop", "--wait", "--pgdata=cluster", "--mode=immediate");
    }

    /** By {@code pg_dump} and {@code pg_restore}, with the options of docs/deployment.md. */
    Database copy() throws IOException, SQLException {
        String server = "host=127.0.0.1 port=" + port + " user=" + database.user() + " password=" + database.password()
                + " dbname=";
        try (Connection connection = database.connect()) {
            connection.createStatement().execute("CREATE DATABASE copy");
        }
        run("pg_dump", "--format=custom", "--file=backup.dump", "--dbname=" + server + database.user());
        run("pg_restore", "--single-transaction", "--dbname=" + server + "copy", "backup.dump");
        return new Database(
                database.url().replaceFirst("\\w+$", "copy"), database.user(), database.password(), database.ready());
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                Files.getAttribute(folder, "unix:uid").equals(0) ? List.of("unshare", "--user") : List.of());
        try (Stream<Path> versions = Files.list(VERSIONS)) {
            command.add(versions.max(Comparator.naturalOrder())
                    .orElseThrow()
                    .resolve("bin")
                    .resolve(program)
                    .toString());
        }
        command.addAll(List.of(arguments));
        Path output = folder.resolve("command.log");
        int exit = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start()
                .onExit()
                .join()
                .exitValue();
        assertThat(exit).as(Files.readString(output)).isZero();
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(folder.resolve("cluster/postmaster.pid"))) {
            crash();
        }
    }
}
