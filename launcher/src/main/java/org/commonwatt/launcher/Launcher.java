package org.commonwatt.launcher;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Optional;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.launcher.demo.Demo;
import org.commonwatt.platform.Service;
import org.commonwatt.postgres.DataFolder;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.EmbeddedPostgres;
import org.commonwatt.postgres.LaunchException;
import org.commonwatt.postgres.Ports;
import org.commonwatt.postgres.backup.Backup;
import org.commonwatt.postgres.backup.Restore;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line. */
@Command(
        name = "commonwatt",
        description = "Runs an energy community: readings in, network-checked auctions, balanced bills.")
@SuppressWarnings("SystemOut")
public final class Launcher {
    private static final Path DEFAULT_DATA = Path.of("commonwatt-data");

    static final class Options {
        @Option(
                names = "--data",
                paramLabel = "DIR",
                description =
                        "Where the database is kept. Default: ./commonwatt-data for serve, a temporary folder for demo.")
        @Nullable
        Path data;

        @Option(
                names = "--port",
                paramLabel = "N",
                description = "The gateway's port; 0 takes any free one. Default: 8080.")
        int port = 8080;

        @Option(names = "--host", description = "The address to listen on. Default: 127.0.0.1.")
        String host = "127.0.0.1";
    }

    static final class BackupOptions {
        @Option(
                names = "--data",
                paramLabel = "DIR",
                description =
                        "Where the database is kept, unless SPRING_DATASOURCE_URL is set. Default: ./commonwatt-data.")
        Path data = DEFAULT_DATA;

        @Option(names = "--file", paramLabel = "FILE", description = "The backup. Default: ./commonwatt-backup.zip.")
        Path file = Path.of("commonwatt-backup.zip");
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private final Running running = new Running();

    public static void main(String[] args) {
        JvmOptions.apply(args);
        System.exit(new CommandLine(new Launcher())
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    Throwable cause = NestedExceptionUtils.getMostSpecificCause(error);
                    command.getErr()
                            .println("commonwatt: " + (cause instanceof LaunchException ? cause.getMessage() : cause));
                    return 1;
                })
                .execute(args));
    }

    @Command(
            description =
                    "Start everything and keep serving. Uses an external database if SPRING_DATASOURCE_URL is set.")
    void serve(@Mixin Options options) throws IOException, InterruptedException {
        Services services = start(options, requireNonNullElse(options.data, DEFAULT_DATA));
        System.out.println("Commonwatt is ready at " + services.url(Service.GATEWAY)
                + "/ and describes its API at /swagger-ui.html");
        running.await();
    }

    @Command(description = "Start everything with a generated community, run the whole chain, and keep serving.")
    void demo(@Mixin Options options) throws IOException, InterruptedException {
        Path data = options.data;
        if (data == null) {
            Path temporary = Files.createTempDirectory("commonwatt-demo");
            running.add(() -> FileSystemUtils.deleteRecursively(temporary));
            data = temporary;
        }
        Services services = start(options, data);
        // The first administrator's token is not kept, so the demo has one of its own for as long as it sets up.
        Tokens tokens = services.bean(Service.GATEWAY, Tokens.class);
        Tokens.NewToken admin = tokens.createAdministrator();
        try {
            running.add(Demo.start(services.url(Service.GATEWAY), admin.token(), Clock.systemUTC(), System.out));
        } finally {
            tokens.revoke(admin.details().id(), token -> true);
        }
        running.await();
    }

    @Command(description = "Write the whole database, as of one instant, to a new file. It may be in use meanwhile.")
    void backup(@Mixin BackupOptions options) throws IOException, SQLException {
        Optional<Database> external = Database.external(System.getenv());
        Backup.write(external.isPresent() ? external.get() : existing(options.data), options.file);
        System.out.println("Wrote " + options.file + ". It holds personal data, and is not encrypted.");
    }

    @Command(description = "Fill a new, empty database from a backup of this release or an earlier one.")
    void restore(@Mixin BackupOptions options) throws IOException, SQLException {
        LoggingSystem.get(Launcher.class.getClassLoader()).setLogLevel(LoggingSystem.ROOT_LOGGER_NAME, LogLevel.WARN);
        try (Restore backup = Restore.of(options.file)) {
            backup.into(open(options.data));
        }
        System.out.println("Restored " + options.file + ".");
    }

    private Services start(Options options, Path data) throws IOException {
        InetSocketAddress address = Ports.requireFree(options.host, options.port);
        Database database = open(data);
        return running.start(() -> Services.start(database, address, Clock.tickMillis(ZoneOffset.UTC)));
    }

    /** The database that the environment names, or else the folder's own. */
    private Database open(Path data) throws IOException {
        Optional<Database> external = Database.external(System.getenv());
        return external.isPresent() ? external.get() : startIn(running.start(() -> DataFolder.lock(data)));
    }

    /** The folder's database, whether or not a launcher is serving from it. */
    private Database existing(Path data) throws IOException {
        if (!EmbeddedPostgres.existsIn(DataFolder.postgresIn(data))) {
            throw new LaunchException(
                    "there is no database in " + data + "; pass its folder as --data, or set SPRING_DATASOURCE_URL.");
        }
        DataFolder folder = DataFolder.lockIfFree(data).orElse(null);
        return folder == null
                ? EmbeddedPostgres.runningIn(DataFolder.postgresIn(data))
                : startIn(running.start(() -> folder));
    }

    private Database startIn(DataFolder folder) throws IOException {
        return running.start(() -> EmbeddedPostgres.start(DataFolder.postgresIn(folder.path())))
                .database();
    }
}
