package org.commonwatt.systemtests.stored;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.sum;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.launcher.Services;
import org.commonwatt.platform.Service;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.backup.Backup;
import org.commonwatt.postgres.backup.Restore;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Each folder of {@code releases} holds a backup that a release made, and what that release answered from it. Neither is ever changed. */
class ReleasesTest {
    static final Path RELEASES = Path.of("src/test/resources/releases");

    private static Services serve(Database database) {
        return Services.start(
                database,
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                Clock.fixed(Population.NOW, ZoneOffset.UTC));
    }

    private static Api admin(Services services) {
        return new Api(
                services.url(Service.GATEWAY),
                services.bean(Service.GATEWAY, Tokens.class)
                        .createAdministrator()
                        .token(),
                "lane");
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.sorted().toList();
        }
    }

    /** Fields may have been added since. */
    private static void assertKeeps(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> assertKeeps(now.path(name), value, where + "/" + name));
        } else if (then.isArray()) {
            assertThat(now.size()).as(where).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertKeeps(now.path(i), then.get(i), where + "/" + i));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseOpensWithTheSameBillsAndTakesNewOnes(Path release) throws IOException, SQLException {
        Database database = TestDatabase.another();
        try (Restore backup = Restore.of(release.resolve("backup.zip"))) {
            backup.into(database);
        }
        JsonNode answers = Api.JSON.readTree(release.resolve("answers.json"));

        try (Services services = serve(database)) {
            Api api = admin(services);
            answers.forEachEntry((path, then) -> assertKeeps(api.get(path).ok(), then, path));

            List<JsonNode> drafts = api.items("/billing-runs").stream()
                    .filter(run -> fields(run, "state").equals("draft"))
                    .toList();
            api.post("/billing-runs/" + fields(drafts.get(0), "id") + "/issue", "")
                    .ok();
            assertThat(each(api.items("/members/near/bills"), "number")).containsExactly("2", "4", "6");
            assertThat(sum(api.items("/ledger/entries"), "amount")).isZero();
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "record.release",
            matches = ".+",
            disabledReason = "It records a release, when asked to.")
    void recordsThisRelease() throws IOException, SQLException {
        Path release =
                Files.createDirectory(Files.createDirectories(RELEASES).resolve(System.getProperty("record.release")));
        Database database = TestDatabase.another();
        ObjectNode answers = Api.JSON.createObjectNode();
        try (Services services = serve(database)) {
            Api api = admin(services);
            Population.create(api)
                    .forEach(path -> answers.set(path, api.get(path).ok()));
        }

        Backup.write(database, release.resolve("backup.zip"));
        Files.writeString(
                release.resolve("answers.json"),
                answers.propertyStream()
                        .map(answer -> "\"" + answer.getKey() + "\": " + answer.getValue())
                        .collect(joining(",\n", "{\n", "\n}\n")));

        assertThat(Tables.contents(database).entrySet())
                .filteredOn(table -> table.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .as("tables left empty, which may only be those of passing things")
                .isSubsetOf(
                        "billing_task",
                        "digest_task",
                        "reading_digest",
                        "market_task",
                        "metering_task",
                        "job_attachment",
                        "session",
                        "sign_in_attempt");
    }
}
