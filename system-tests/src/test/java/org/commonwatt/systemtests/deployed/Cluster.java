package org.commonwatt.systemtests.deployed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.commonwatt.platform.Service;
import org.commonwatt.postgres.Ports;
import org.commonwatt.systemtests.support.Launched;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Project;
import org.commonwatt.testing.Tables;
import org.springframework.util.FileSystemUtils;

/** Two replicas of each service, laid out as the Dockerfile does it and configured by the compose file. Only the addresses are changed. */
final class Cluster implements Closeable {

    final Compose compose = Compose.read();
    private final Map<String, Launched> replicas = new LinkedHashMap<>();
    private final Map<Service, Balancer> balancers = new EnumMap<>(Service.class);
    private SystemPostgres postgres;

    Cluster() throws IOException {}

    /** All at once on an empty database, so that they race to migrate it. Some replicas may have further settings. */
    void start(Path folder, Map<String, Map<String, String>> further) throws IOException, SQLException {
        postgres = new SystemPostgres(folder, compose);
        Map<String, String> addresses = new HashMap<>(Map.of("postgres:5432", "127.0.0.1:" + postgres.port()));
        Map<Service, List<Integer>> ports = new EnumMap<>(Service.class);
        for (Service service : Service.values()) {
            ports.put(service, List.of(Ports.anyFree(), Ports.anyFree()));
            balancers.put(service, new Balancer(ports.get(service)));
            addresses.put(service.id() + ":8080", balancers.get(service).url().getAuthority());
        }
        for (Service service : Service.values()) {
            List<String> java = Stream.concat(
                            Launched.BRIEF.stream(),
                            Stream.of(
                                    "-jar",
                                    layOut(service, folder.resolve(service.id()))
                                            .toString()))
                    .toList();
            for (int number = 1; number <= 2; number++) {
                String name = service.id() + number;
                int port = ports.get(service).get(number - 1);
                Map<String, String> environment = new HashMap<>(compose.environment(service.id()));
                addresses.forEach(
                        (named, local) -> environment.replaceAll((key, value) -> value.replace(named, local)));
                environment.merge("SPRING_DATASOURCE_URL", "?ApplicationName=" + name, String::concat);
                environment.put("SERVER_PORT", String.valueOf(port));
                environment.putAll(further.getOrDefault(name, Map.of()));
                replicas.put(name, new Launched(java, port, environment));
            }
        }
        replicas.values().forEach(Launched::whenReady);
    }

    private Path layOut(Service service, Path app) throws IOException {
        String module = compose.service(service.id()).at("/build/args/MODULE").asString();
        Path layers = app.resolveSibling("layers-" + service.id());
        List<String> dockerfile = Files.readAllLines(Project.ROOT.resolve("Dockerfile"));
        List<String> extraction = Stream.of(dockerfile.stream()
                        .filter(line -> line.startsWith("RUN java "))
                        .findAny()
                        .orElseThrow()
                        .split(" ", -1))
                .skip(2)
                .map(word -> word.equals("/layers")
                        ? layers.toString()
                        : word.replaceFirst("^\\$\\{MODULE}", Project.ROOT.toAbsolutePath() + "/" + module)
                                .replace("${MODULE}", module))
                .toList();
        try (Launched tool = new Launched(extraction, 0, Map.of())) {
            assertThat(tool.exitCode()).as(tool.output()).isZero();
        }
        for (String line : dockerfile) {
            if (line.startsWith("COPY --from=layers ")) {
                FileSystemUtils.copyRecursively(layers.resolve(line.split("/", -1)[2]), app);
            }
        }
        return app.resolve("service.jar");
    }

    SystemPostgres postgres() {
        return postgres;
    }

    /** Such as {@code market2}. */
    Launched replica(String name) {
        return replicas.get(name);
    }

    Collection<Launched> replicas() {
        return replicas.values();
    }

    Launched survivor(Service service) {
        return replica(service.id() + (replica(service.id() + 1).isAlive() ? 1 : 2));
    }

    Api admin(String gateway) {
        return replica(gateway).admin().as(compose.secrets().get("COMMONWATT_ADMIN_TOKEN"));
    }

    /** Starts the work, and kills whichever replica comes to write to the table, in the middle of its transaction. */
    <T> T killAt(String table, Supplier<T> work) throws SQLException {
        try (Connection held = Tables.holding(postgres.database(), "LOCK " + table + " IN EXCLUSIVE MODE")) {
            T started = work.get();
            replica(writerWaitingFor(table)).kill();
            return started;
        }
    }

    String writerWaitingFor(String table) {
        return await().atMost(Duration.ofMinutes(1))
                .until(
                        () -> Tables.query(
                                postgres.database(),
                                "SELECT application_name FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE NOT granted AND relation = ?::regclass AND application_name <> ''",
                                table),
                        Objects::nonNull);
    }

    @Override
    public void close() throws IOException {
        for (Launched replica : replicas.values()) {
            replica.kill();
            replica.close();
        }
        balancers.values().forEach(IOUtils::closeQuietly);
        IOUtils.closeQuietly(postgres);
    }
}
