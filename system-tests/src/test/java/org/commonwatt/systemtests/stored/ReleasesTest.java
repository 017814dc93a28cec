package org.commonwatt.systemtests.stored;

import static java.util.stream.Collectors.partitioningBy;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.launcher.Services;
import org.commonwatt.platform.Service;
import org.commonwatt.postgres.Database;
import org.commonwatt.postgres.backup.Backup;
import org.commonwatt.postgres.backup.Restore;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.commonwatt.testing.TestClock;
import org.commonwatt.testing.TestDatabase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Today's code opens the database of each {@link Release}, and answers as that release did. */
class ReleasesTest {
    /**
     * Subtypes that no release has stored yet, written like {@code "Control two-stage"}. List a new one here, and give it
     * a sample in the {@link Population}. Recording the next release empties the list.
     */
    private static final Set<String> SUBTYPES_ADDED_SINCE = Set.of();

    /** The same for kinds of job. */
    private static final Set<String> JOBS_ADDED_SINCE = Set.of();

    private final TestClock clock = new TestClock();

    private Services serve(Database database) {
        clock.set(Population.NOW);
        return Services.start(database, new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), clock);
    }

    private static Api admin(Services services) {
        return new Api(
                services.url(Service.GATEWAY),
                services.bean(Service.GATEWAY, Tokens.class)
                        .createAdministrator()
                        .token(),
                Lane.ID);
    }

    static List<Release> releases() throws IOException {
        return Release.all();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsDatabaseOpensWithTheSameBillsAndTakesNewOnes(Release release) throws IOException, SQLException {
        Database database = TestDatabase.another();
        try (Restore backup = Restore.of(release.backup())) {
            backup.into(database);
        }

        try (Services services = serve(database)) {
            Api api = admin(services);
            assertReadsWhatNoRouteShows(database, StoredTypes.jobInputs(services));
            assertAnswersTheSame(api, release);

            api.get("/members/near/signal").ok();
            List<JsonNode> drafts = api.items("/billing-runs").stream()
                    .filter(run -> fields(run, "state").equals("draft"))
                    .toList();
            api.post("/billing-runs/" + fields(drafts.get(0), "id") + "/issue", "")
                    .ok();
            assertThat(each(api.items("/members/near/bills"), "number")).containsExactly("2", "4", "6");
            assertThat(sum(api.items("/ledger/entries"), "amount")).isZero();
            assertEveryJobHasASample(StoredTypes.jobInputs(services).keySet());
        }
    }

    private static void assertAnswersTheSame(Api api, Release release) throws IOException {
        List<Map.Entry<String, JsonNode>> answers = new ArrayList<>();
        for (Path folder : release.folders()) {
            answers.addAll(Answers.read(folder).properties());
        }
        var corrections = answers.stream()
                .collect(partitioningBy(answer -> answer.getKey().endsWith(Answers.CORRECTION)));

        List<String> differences = new ArrayList<>(differences(api, corrections.get(false)));
        differences.addAll(differences(api, corrections.get(true)));

        assertThat(differences).isEmpty();
    }

    private static List<String> differences(Api api, List<Map.Entry<String, JsonNode>> answers) {
        return answers.parallelStream()
                .flatMap(then -> Answers.differences(Answers.ask(api, then.getKey()), then.getValue(), then.getKey()))
                .toList();
    }

    /** A job that was queued at an upgrade is run by the new code, and a promised signal is kept by it. */
    private static void assertReadsWhatNoRouteShows(Database database, Map<String, Class<?>> inputs)
            throws SQLException {
        JsonNode jobs = Api.JSON.readTree(
                Tables.query(database, "SELECT json_agg(json_build_object('kind', kind, 'input', input)) FROM job"));
        JsonNode signals =
                Api.JSON.readTree(Tables.query(database, "SELECT json_agg(content::json) FROM household_signal"));

        assertThat(inputs.keySet()).containsAll(each(jobs, "kind"));
        assertThat(jobs.valueStream()
                        .flatMap(job -> StoredTypes.losses(job.path("input"), inputs.get(fields(job, "kind")))))
                .isEmpty();
        assertThat(signals.valueStream().flatMap(signal -> StoredTypes.losses(signal, StoredTypes.householdSignal())))
                .isEmpty();
    }

    private static void assertEveryJobHasASample(Set<String> kinds) throws IOException {
        Set<String> unsampled = new TreeSet<>(kinds);
        for (Release release : Release.all()) {
            Release.rows(release.backup()).get("job").forEach(row -> unsampled.remove(row.split("\t", -1)[2]));
        }
        assertThat(unsampled)
                .as("kinds of job that no release has stored, which JOBS_ADDED_SINCE must list")
                .containsExactlyInAnyOrderElementsOf(JOBS_ADDED_SINCE);
    }

    @Test
    void everySubtypeHasAReleasedSampleOrIsListedAsAddedSince() throws IOException {
        List<JsonNode> samples = new ArrayList<>();
        for (Release release : Release.all()) {
            Release.rows(release.backup()).values().stream()
                    .flatMap(List::stream)
                    .flatMap(row -> Stream.of(row.split("\t", -1)))
                    .filter(cell -> cell.startsWith("{\"") && cell.contains("\"type\":"))
                    .distinct()
                    .forEach(cell -> samples.addAll(
                            Api.JSON.readTree(cell.replace("\\\\", "\\")).findParents("type")));
        }

        assertThat(StoredTypes.subtypes())
                .isNotEmpty()
                .filteredOn(subtype -> samples.stream()
                        .filter(sample -> fields(sample, "type").equals(subtype.name()))
                        .noneMatch(sample -> StoredTypes.losses(sample, subtype.base())
                                .findAny()
                                .isEmpty()))
                .map(Object::toString)
                .as("subtypes that no release has stored, which SUBTYPES_ADDED_SINCE must list")
                .containsExactlyInAnyOrderElementsOf(SUBTYPES_ADDED_SINCE);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsLastBackupHoldsEveryRowOfTheEarlierOnes(Release release) throws IOException {
        Map<String, List<String>> last = Release.rows(release.backup());

        for (Path folder : release.folders()) {
            Map<String, List<String>> lost = Release.rows(folder.resolve(Release.BACKUP));
            // A queued task goes, or gets a new time, when it is run.
            lost.keySet().removeIf(table -> table.endsWith("_task"));
            lost.replaceAll((table, rows) -> {
                Set<String> kept = Set.copyOf(last.get(table));
                return rows.stream().filter(row -> !kept.contains(row)).toList();
            });
            lost.values().removeIf(List::isEmpty);
            assertThat(lost).as("rows of %s", folder).isEmpty();
        }
    }

    @Test
    void anAnswerMayGainFieldsAndNothingElse() {
        JsonNode then = json("{'lines': [{'amount': 1.5, 'basis': null}], 'notes': []}");

        assertThat(Answers.differences(
                        json("{'lines': [{'amount': 1.5, 'basis': null, 'key': 1}], 'notes': []}"), then, ""))
                .isEmpty();
        assertThat(Answers.differences(json("{'lines': [{'amount': 1.51}], 'notes': ['new']}"), then, ""))
                .containsExactly(
                        "/lines/0/amount was 1.5 and is 1.51",
                        "/lines/0/basis was null and is missing",
                        "/notes was [] and is [\"new\"]");
    }

    private static JsonNode json(String text) {
        return Api.JSON.readTree(text.replace('\'', '"'));
    }

    @Test
    @EnabledIfSystemProperty(
            named = "record.release",
            matches = ".+",
            disabledReason = "It records a release, when asked to.")
    void recordsThisRelease() throws IOException, SQLException {
        Path folder = Files.createDirectory(Release.FOLDER.resolve(System.getProperty("record.release")));
        Database database = TestDatabase.another();
        try (Services services = serve(database)) {
            Api api = admin(services);
            Recording.write(folder, api, Population.create(api, clock), file -> Backup.write(database, file));
        }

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
