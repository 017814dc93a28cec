package org.commonwatt.systemtests.deployed;

import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.ComposeContainer;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.junit.jupiter.Testcontainers;

/** Builds and starts {@code docker-compose.yml} as it is. It needs {@code docker compose}, an engine on this machine, and the gateway's port free. */
@Tag("faults")
@Testcontainers(disabledWithoutDocker = true)
class ComposeIT {
    @Test
    void theComposedServicesImportAFileAndIssueABill() throws IOException {
        Compose compose = Compose.read();
        try (ComposeContainer containers = containers(compose)) {
            containers.start();
            FirstBill.importAFileAndIssueABill(admin(compose));
        }
    }

    /** Reads the file, and starts nothing. Given no image for Compose itself, Testcontainers runs the local program. */
    static ComposeContainer containers(Compose compose) {
        ComposeContainer containers = new ComposeContainer(
                        Project.ROOT.resolve("docker-compose.yml").toFile())
                .withEnv(compose.secrets())
                .withBuild(true)
                // Otherwise it would ask Docker Hub for the images that are about to be built.
                .withPull(false);
        compose.services()
                .propertyNames()
                .forEach(service -> containers.waitingFor(
                        service, Wait.forHealthcheck().withStartupTimeout(Duration.ofMinutes(5))));
        return containers;
    }

    /** Through the port that the file publishes. */
    static Api admin(Compose compose) {
        String published = compose.service("gateway").at("/ports/0").asString();
        return new Api(
                URI.create("http://" + published.substring(0, published.lastIndexOf(':'))),
                compose.secrets().get("COMMONWATT_ADMIN_TOKEN"),
                "");
    }
}
