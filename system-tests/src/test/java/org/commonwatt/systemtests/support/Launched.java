package org.commonwatt.systemtests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.commonwatt.postgres.Ports;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Project;

/** A packaged jar, running as its users run it. */
public final class Launched implements AutoCloseable {
    public static final String ADMIN_TOKEN = "integration-test-admin-token";

    /** For a JVM that will not live long enough to gain from more compiling. */
    public static final List<String> BRIEF =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms128m", "-Xmx400m", "-XX:MetaspaceSize=200m");

    private final Process process;
    private final Path output;
    private final Api admin;

    public static Launched launcher(
            List<String> options, int port, Map<String, String> environment, String... arguments) throws IOException {
        return new Launched(
                Stream.concat(
                                options.stream(),
                                Stream.of(
                                        "-jar",
                                        Project.ROOT
                                                .resolve("launcher/target/commonwatt.jar")
                                                .toAbsolutePath()
                                                .toString()))
                        .toList(),
                port,
                environment,
                arguments);
    }

    public Launched(List<String> java, int port, Map<String, String> environment, String... arguments)
            throws IOException {
        output = Files.createTempFile("commonwatt", ".log");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(java);
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(output.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("COMMONWATT_")
                        || name.startsWith("SPRING_")
                        || name.endsWith("JAVA_OPTIONS")
                        || name.equals("JAVA_TOOL_OPTIONS"));
        builder.environment().putAll(environment);
        process = builder.start();
        admin = new Api(URI.create("http://127.0.0.1:" + port), ADMIN_TOKEN, "");
    }

    public static Launched serve(Path data, int port, Map<String, String> environment) throws IOException {
        return launcher(BRIEF, port, environment, "serve", "--data", data.toString(), "--port", String.valueOf(port));
    }

    /** With the launcher's own choice of JVM options. */
    public static Launched serve(Path data) throws IOException {
        int port = Ports.anyFree();
        return launcher(
                List.of(),
                port,
                Map.of("COMMONWATT_ADMIN_TOKEN", ADMIN_TOKEN),
                "serve",
                "--data",
                data.toString(),
                "--port",
                String.valueOf(port));
    }

    public Api whenReady() {
        await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofMillis(500))
                .ignoreException(UncheckedIOException.class)
                .until(() -> {
                    assertThat(process.isAlive()).as(output()).isTrue();
                    return admin.get("/actuator/health").status() == 200;
                });
        return admin;
    }

    public String output() throws IOException {
        return Files.readString(output);
    }

    public int exitCode() {
        return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
    }

    public Api admin() {
        return admin;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** As {@code kill} names it, such as {@code STOP}. */
    public void signal(String name) throws IOException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .onExit()
                        .join()
                        .exitValue())
                .isZero();
    }

    public void kill() {
        process.destroyForcibly();
        exitCode();
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        exitCode();
        Files.deleteIfExists(output);
    }
}
