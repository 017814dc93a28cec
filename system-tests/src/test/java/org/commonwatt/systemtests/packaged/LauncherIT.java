package org.commonwatt.systemtests.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.commonwatt.systemtests.support.Launched;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class LauncherIT {

    private static Api.Answer asAPage(String path, String json) {
        return Packaged.ADMIN
                .as(null)
                .send(
                        "POST",
                        path,
                        json.replace('\'', '"').getBytes(UTF_8),
                        "Content-Type",
                        "application/json",
                        "X-CSRF-Token",
                        "none");
    }

    private static void assertRefused(Launched second, String message) throws IOException {
        try (second) {
            assertThat(second.exitCode()).isEqualTo(1);
            assertThat(second.output().lines()).singleElement().asString().contains(message);
        }
    }

    @Test
    void itsDatabaseIsDurableAndPrivate() throws IOException, SQLException {
        Path data = Packaged.DATA;
        String url = "jdbc:postgresql://127.0.0.1:" + Packaged.lockFile(data).get(3) + "/postgres";
        assertThatThrownBy(() ->
                        DriverManager.getConnection(url, "commonwatt", "guess").close())
                .hasMessageContaining("password authentication failed");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("postgres"))))
                .isEqualTo("rwx------");
        try (Connection connection = DriverManager.getConnection(
                        url, "commonwatt", Files.readString(data.resolve("postgres/password")));
                ResultSet row = connection
                        .createStatement()
                        .executeQuery(
                                "SELECT string_agg(current_setting(name), ' ') FROM unnest('{fsync,synchronous_commit,server_encoding,listen_addresses,server_version}'::text[]) name")) {
            row.next();
            assertThat(row.getString(1)).startsWith("on on UTF8 127.0.0.1 17.");
        }
    }

    @Test
    void aSecondLauncherIsRefusedItsFolderAndItsPort(@TempDir Path other) throws IOException {
        int port = Packaged.ADMIN.base().getPort();

        assertRefused(Launched.serve(Packaged.DATA), "already in use by another launcher");
        assertRefused(Launched.serve(other, port, Map.of()), "port " + port + " is already in use");
    }

    /** The services in the tests' own JVM have a quicker hash. */
    @Test
    void aPasswordIsCheckedByTheProductsOwnHash() {
        Api api = Packaged.ADMIN.newCommunity("UTC");
        api.put("/accounts/treasurer", "{'role': 'operator'}").ok();
        String link = fields(api.post("/accounts/treasurer/password-links", "").ok(), "path")
                .replaceFirst(".*/", "");
        String credentials = "{'login': 'treasurer', 'password': '%s'}";

        asAPage("/auth/passwords", "{'link': '" + link + "', 'password': 'correct horse'}")
                .ok();

        asAPage("/auth/password-sessions", credentials.formatted("correct horse"))
                .ok();
        asAPage("/auth/password-sessions", credentials.formatted("wrong horse")).isProblem(401, "unauthenticated");
    }

    /** The bundles of messages lie in jars within the jar. */
    @Test
    void itWordsItsProblems() {
        Packaged.ADMIN
                .newCommunity("UTC")
                .get("/tariffs/none")
                .isProblem(404, "tariff-not-found", "There is no tariff 'none'.");
    }
}
