package org.commonwatt.launcher;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.launcher.demo.Demo;
import org.commonwatt.launcher.postgres.EmbeddedPostgres;
import org.commonwatt.platform.Service;
import org.jspecify.annotations.Nullable;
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
        Services services = start(options, requireNonNullElse(options.data, Path.of("commonwatt-data")));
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

    private Services start(Options options, Path data) throws IOException {
        InetSocketAddress address = Ports.requireFree(options.host, options.port);
        Database database = Database.external(System.getenv()).orElse(null);
        if (database == null) {
            DataFolder folder = running.start(() -> DataFolder.lock(data));
            database = running.start(() -> EmbeddedPostgres.start(folder.path().resolve("postgres")))
                    .database();
        }
        Database chosen = database;
        return running.start(() -> Services.start(chosen, address, Clock.tickMillis(ZoneOffset.UTC)));
    }
}
