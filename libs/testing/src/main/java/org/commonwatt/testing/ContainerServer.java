package org.commonwatt.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.commonwatt.postgres.Database;
import org.springframework.util.unit.DataSize;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** PostgreSQL from Testcontainers, with the image and settings of {@code docker-compose.yml} but without {@code fsync}. */
final class ContainerServer implements DatabaseServer {

    private final String image;
    private final PostgreSQLContainer container;

    /** Only reads the file, and so needs no Docker. */
    ContainerServer() throws IOException {
        Object file = new Yaml().load(Files.readString(Project.ROOT.resolve("docker-compose.yml")));
        JsonNode service = new JsonMapper().valueToTree(file).requiredAt("/services/postgres");
        JsonNode environment = service.required("environment");
        image = service.required("image").asString();
        container = new PostgreSQLContainer(image)
                .withCommand(Stream.concat(
                                service.required("command").valueStream().map(JsonNode::asString),
                                Stream.of("-c", "fsync=off"))
                        .toArray(String[]::new))
                .withUsername(environment.required("POSTGRES_USER").asString())
                .withPassword(UUID.randomUUID().toString())
                .withEnv(
                        "POSTGRES_INITDB_ARGS",
                        environment.required("POSTGRES_INITDB_ARGS").asString())
                .withSharedMemorySize(
                        DataSize.parse(service.required("shm_size").asString().toUpperCase(Locale.ROOT) + "B")
                                .toBytes());
    }

    @Override
    public Database start() {
        container.start();
        return new Database(
                container.getJdbcUrl(),
                container.getUsername(),
                container.getPassword(),
                CompletableFuture.completedFuture(null));
    }

    @Override
    public String description() {
        return "a container of " + image;
    }

    @Override
    public void close() {
        container.stop();
    }

    PostgreSQLContainer container() {
        return container;
    }
}
