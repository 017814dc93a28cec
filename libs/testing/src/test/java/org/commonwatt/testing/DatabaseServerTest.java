package org.commonwatt.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import org.commonwatt.postgres.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** None of these starts a server or looks for Docker. */
class DatabaseServerTest {

    @Test
    void itIsAContainerWhereverDockerAnswers() throws IOException {
        assertThat(ServerChoice.choose("", () -> true)).isInstanceOf(ContainerServer.class);
        assertThat(ServerChoice.choose("", () -> false)).isInstanceOf(EmbeddedServer.class);
    }

    @Test
    void forcingTheEmbeddedServerDoesNotLookForDocker() throws IOException {
        assertThat(ServerChoice.choose("embedded", () -> fail("It looked for Docker.")))
                .isInstanceOf(EmbeddedServer.class);
    }

    @Test
    void forcingDockerNeedsAnEngine() throws IOException {
        assertThat(ServerChoice.choose("docker", () -> true)).isInstanceOf(ContainerServer.class);
        assertThatThrownBy(() -> ServerChoice.choose("docker", () -> false))
                .hasMessageContaining("needs a Docker engine, and none answers");
    }

    @Test
    void aMisspeltChoiceIsRefused() {
        assertThatThrownBy(() -> ServerChoice.choose("dokcer", () -> true))
                .hasMessageContaining("must be docker or embedded, not dokcer");
    }

    @Test
    void theContainerHasTheImageAndSettingsOfTheComposeFile() throws IOException {
        ContainerServer server = new ContainerServer();

        assertThat(server.description()).isEqualTo("a container of postgres:17");
        assertThat(String.join(" ", server.container().getCommandParts()))
                .startsWith("postgres -c max_connections=200 -c jit=off ")
                .endsWith(" -c fsync=off");
        assertThat(server.container().getUsername()).isEqualTo("commonwatt");
        assertThat(server.container().getEnvMap()).containsEntry("POSTGRES_INITDB_ARGS", "--data-checksums");
        assertThat(server.container().getShmSize()).isEqualTo(256L * 1024 * 1024);
    }

    @ParameterizedTest
    @CsvSource({
        "//127.0.0.1:5433/postgres, //127.0.0.1:5433/other",
        "//localhost:32768/test?loggerLevel=OFF, //localhost:32768/other?loggerLevel=OFF"
    })
    void anotherDatabaseDiffersOnlyInItsName(String first, String second) {
        Database database = new Database("jdbc:postgresql:" + first, "user", "secret", new CompletableFuture<>());

        assertThat(DatabaseServer.sibling(database, "other"))
                .isEqualTo(new Database("jdbc:postgresql:" + second, "user", "secret", database.ready()));
    }
}
