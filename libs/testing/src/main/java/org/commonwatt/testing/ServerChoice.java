package org.commonwatt.testing;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.slf4j.LoggerFactory;
import org.testcontainers.DockerClientFactory;

/** Chooses the tests' server: a container wherever Docker answers, and otherwise the embedded one. {@code -Dtest.database} forces either. */
final class ServerChoice {

    private ServerChoice() {}

    static DatabaseServer choose() throws IOException {
        String forced = System.getProperty("test.database", "");
        return choose(
                forced,
                forced.isEmpty()
                        ? ServerChoice::dockerAnswersQuietly
                        : () -> DockerClientFactory.instance().isDockerAvailable());
    }

    static DatabaseServer choose(String forced, BooleanSupplier dockerAnswers) throws IOException {
        return switch (forced) {
            case "" -> dockerAnswers.getAsBoolean() ? new ContainerServer() : new EmbeddedServer();
            case "embedded" -> new EmbeddedServer();
            case "docker" -> {
                if (!dockerAnswers.getAsBoolean()) {
                    throw new IllegalStateException(
                            "-Dtest.database=docker needs a Docker engine, and none answers. Start one, or leave the property out.");
                }
                yield new ContainerServer();
            }
            default ->
                throw new IllegalArgumentException("-Dtest.database must be docker or embedded, not " + forced + ".");
        };
    }

    /** Testcontainers logs an error where there is no Docker, which is no fault unless Docker was asked for. */
    private static boolean dockerAnswersQuietly() {
        Logger log = (Logger) LoggerFactory.getLogger("org.testcontainers");
        Level before = log.getLevel();
        log.setLevel(Level.OFF);
        try {
            return DockerClientFactory.instance().isDockerAvailable();
        } finally {
            log.setLevel(before);
        }
    }
}
