package org.commonwatt.systemtests.deployed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;
import static org.commonwatt.testing.Fixtures.sum;
import static org.commonwatt.testing.Fixtures.together;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.platform.Service;
import org.commonwatt.systemtests.support.Launched;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.Project;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One story on one cluster. Each fault takes away a replica that the later ones do without. */
@EnabledIf(
        value = "org.commonwatt.systemtests.deployed.SystemPostgres#isInstalled",
        disabledReason = "It needs Debian's package postgresql.")
@Tag("faults")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private static final String NOON = "2024-06-01T12:00:00Z";
    private static final String PERIOD = "'from': '" + NOON + "', 'to': '2024-06-01T12:30:00Z'";
    private static final String HEADER = "meter,start,end,import_kwh,export_kwh\n";

    private static Cluster cluster;
    private static Api api;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, SQLException {
        cluster = new Cluster();
        cluster.start(
                folder,
                Map.of(
                        "gateway2",
                        Map.of(
                                "COMMONWATT_TIMEOUT",
                                "3s",
                                "COMMONWATT_RATELIMITS_READS",
                                "100000",
                                "COMMONWATT_RATELIMITS_WRITES",
                                "2",
                                "COMMONWATT_RATELIMITS_SIGNINS",
                                "1")));
        api = cluster.admin("gateway1").newCommunity("UTC");
        api.put("/tariffs/default", "{'importPrice': 0.3, 'exportPrice': 0.05}").ok();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
    }

    @AfterAll
    static void stop() throws IOException {
        cluster.close();
    }

    private static String query(String sql) throws SQLException {
        return Tables.query(cluster.postgres().database(), sql);
    }

    private static <T> CompletableFuture<T> meanwhile(Supplier<T> call) {
        return CompletableFuture.supplyAsync(call, task -> new Thread(task).start());
    }

    /** As a client does: the same request again, for as long as it gets a 503. */
    private static Api.Answer patiently(Callable<Api.Answer> call) {
        return await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(300))
                .atMost(Duration.ofMinutes(2))
                .until(call, answer -> answer.status() != 503);
    }

    private static int healthcheck(Launched replica) throws IOException {
        var script =
                new ProcessBuilder(Project.ROOT.resolve("deploy/healthcheck").toString());
        script.environment()
                .put("SERVER_PORT", String.valueOf(replica.admin().base().getPort()));
        return script.start().onExit().join().exitValue();
    }

    @Test
    @Order(1)
    void everyReplicaAnswersItsProbesAndItsScraper() throws IOException {
        List<String> probes = Pattern.compile("httpGet: \\{path: ([^,]+)")
                .matcher(Files.readString(Project.ROOT.resolve("deploy/service/service.yaml")))
                .results()
                .map(probe -> probe.group(1))
                .toList();
        Api scraper = api.as(cluster.compose.secrets().get("COMMONWATT_METRICS_TOKEN"));

        for (Launched replica : cluster.replicas()) {
            assertThat(probes)
                    .hasSize(3)
                    .allSatisfy(path -> replica.admin().as(null).get(path).ok());
            assertThat(healthcheck(replica)).isZero();
            assertThat(scraper.at(replica.admin().base())
                            .get("/actuator/prometheus")
                            .ok()
                            .asString())
                    .contains("jvm_memory_used_bytes");
        }
        scraper.get("/members").isProblem(401, "unauthenticated");
    }

    @Test
    @Order(1)
    void aSenderOverItsRateIsToldWhenToComeBackAndHoldsUpNoOther() {
        Api limited = cluster.admin("gateway2");
        Api hasty = api.signIn("operator", null).at(limited.base());

        List<Api.Answer> answers = together(Collections.nCopies(3, () -> hasty.post("/tokens", "{'role': 'dso'}")));

        assertThat(answers.stream().map(Api.Answer::status)).containsExactlyInAnyOrder(201, 201, 429);
        Api.Answer refused = answers.stream().max(comparing(Api.Answer::status)).orElseThrow();
        refused.isProblem(429, "rate-limited", "2 writes a minute");
        assertThat(refused.headers().firstValueAsLong("Retry-After").orElseThrow())
                .isBetween(1L, 31L);
        hasty.get("/tokens").ok();
        limited.in(api.community()).post("/tokens", "{'role': 'dso'}").ok();
        assertThat(Stream.of("one", "other")
                        .map(guess -> limited.as(guess)
                                .post("/auth/token-sessions", "{}")
                                .status()))
                .containsExactly(422, 429);
    }

    @Test
    @Order(2)
    void anImportThatIsKilledIsStoredOnceByTheOtherReplicaUnderItsRequestId() throws Exception {
        byte[] file = (HEADER + row("far", NOON, "0", "3") + row("near", NOON, "1", "0")).getBytes(UTF_8);

        Api.Answer accepted = cluster.killAt(
                "reading_claim",
                () -> api.send("POST", "/imports?unknownMeters=register", file, "X-Request-Id", "the-import"));

        assertThat(fields(api.result(accepted), "importKwh", "exportKwh", "revision"))
                .isEqualTo("1 3 1");
        assertThat(
                        query(
                                "SELECT attempts || ' ' || (SELECT count(*) FROM meter_import) || ' ' || (SELECT count(*) FROM reading_day) FROM job"))
                .isEqualTo("2 1 4");
        for (Launched replica :
                List.of(cluster.replica("gateway1"), cluster.replica("metering1"), cluster.replica("metering2"))) {
            assertThat(replica.output()
                            .lines()
                            .filter(line -> line.contains("the-import"))
                            .map(Api.JSON::readTree))
                    .isNotEmpty()
                    .allMatch(line -> fields(line, "requestId").equals("the-import"));
        }
    }

    /** The longer closure brings several gates due at once. */
    @Test
    @Order(3)
    void aGateThatIsKilledClearsExactlyOnce() throws SQLException {
        Instant period = Instant.ofEpochSecond((Instant.now().getEpochSecond() / 1800 + 4) * 1800);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> query("SELECT 1 FROM market WHERE closed_until IS NOT NULL") != null);
        Instant first = Instant.ofEpochSecond(
                Long.parseLong(query("SELECT extract(epoch FROM closed_until)::bigint FROM market")));
        api.put("/auctions/" + period + "/orders/offer", "{'meterId': 'far', 'side': 'sell', 'kwh': 1, 'price': 0.1}")
                .ok();
        api.put("/auctions/" + period + "/orders/bid", "{'meterId': 'near', 'side': 'buy', 'kwh': 0.7, 'price': 0.2}")
                .ok();

        cluster.killAt(
                "network_check",
                () -> api.put("/market-settings", "{'gateClosureMinutes': 150}").ok());

        JsonNode auction = await().pollInterval(Duration.ofMillis(500))
                .atMost(Duration.ofMinutes(2))
                .until(
                        () -> api.get("/auctions/" + period).body(),
                        answer -> fields(answer, "state").equals("cleared"));
        assertThat(fields(auction, "tradedKwh")).isEqualTo("0.7");
        long periods = Duration.between(first, period).toMinutes() / 30 + 1;
        for (String table : List.of("auction", "network_check")) {
            assertThat(query("SELECT count(*) || ' ' || count(DISTINCT starts_at) FROM " + table
                            + " WHERE starts_at <= '" + period + "'"))
                    .isEqualTo(periods + " " + periods);
        }
    }

    /** The homes trade 1 kWh, and 2 kWh go to the supplier at 0.05. */
    @Test
    @Order(4)
    void anIssueThatIsKilledLeavesNoGapAndNoDouble() throws SQLException {
        assertThat(fields(api.result(api.post("/auction-replays", "{%s}", PERIOD)), "tradedKwh", "constrainedPeriods"))
                .isEqualTo("1 1");
        JsonNode run = api.result(api.post("/billing-runs", "{%s, 'method': {'type': 'auction'}}", PERIOD));
        String path = "/billing-runs/" + fields(run, "id");
        assertThat(fields(run, "total", "totalWithoutSharing")).isEqualTo("-0.1 0.15");

        cluster.killAt("ledger_entry", () -> meanwhile(() -> api.post(path + "/issue", "")))
                .join()
                .isProblem(503, "unavailable");

        assertThat(api.items("/members/near/bills")).isEmpty();
        together(Collections.nCopies(
                3, () -> patiently(() -> api.post(path + "/issue", "")).ok()));
        assertBooksAreWhole();
        assertThat(each(api.items("/audit-trail"), "status").subList(0, 4))
                .containsExactly("200", "200", "200", "null");
    }

    private static void assertBooksAreWhole() {
        List<JsonNode> bills = Stream.of("far", "near")
                .flatMap(member -> api.items("/members/" + member + "/bills").stream())
                .toList();
        List<JsonNode> entries = api.items("/ledger/entries");
        assertThat(each(bills, "number")).containsExactly("1", "2");
        assertThat(sum(bills, "total")).isEqualByComparingTo("-0.1");
        assertThat(entries.stream().map(entry -> entry.path("number").asInt()))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, entries.size()).boxed().toList());
        assertThat(sum(entries, "amount")).isZero();
        assertThat(sum(
                        entries.stream()
                                .filter(entry -> fields(entry, "account").startsWith("member/"))
                                .toList(),
                        "amount"))
                .isEqualByComparingTo("-0.1");
    }

    @Test
    @Order(5)
    void aCrashOfTheDatabaseLosesNoAcknowledgedWrite() throws Exception {
        List<String> acknowledged = new CopyOnWriteArrayList<>();
        CompletableFuture<Api.Answer> writer = meanwhile(() -> {
            for (int number = 0; ; number++) {
                Api.Answer answer = api.put("/members/m" + number, "{'name': 'M'}");
                if (answer.status() != 201 || number == 5000) {
                    return answer;
                }
                acknowledged.add("m" + number);
            }
        });
        Api.Answer accepted;
        try (Connection held = Tables.holding(cluster.postgres().database(), "LOCK reading_claim IN EXCLUSIVE MODE")) {
            await().atMost(Duration.ofMinutes(1)).until(() -> acknowledged.size() >= 20);
            accepted = api.upload(
                    "POST", "/imports", (HEADER + row("near", "2024-06-01T12:30:00Z", "2", "0")).getBytes(UTF_8));
            cluster.writerWaitingFor("reading_claim");
            cluster.postgres().crash();
        }
        writer.join().isProblem(503, "unavailable");
        api.get("/tariffs").isProblem(503, "unavailable", "database");
        cluster.replica("gateway1")
                .admin()
                .as(null)
                .get("/actuator/health/liveness")
                .ok();

        cluster.postgres().start();

        Stream.of("/members", "/tariffs", "/ledger/entries")
                .forEach(path -> patiently(() -> api.get(path)).ok());
        assertThat(fields(api.result(accepted), "importKwh", "revision")).isEqualTo("2 2");
        assertThat(each(api.items("/members"), "id")).containsAll(acknowledged);
        assertThat(each(api.items("/audit-trail"), "path"))
                .containsAll(acknowledged.stream()
                        .map(id -> "/api/v1/communities/" + api.community() + "/members/" + id)
                        .toList());
        assertBooksAreWhole();
    }

    @Test
    @Order(6)
    void aServiceThatFallsSilentGivesA503AndLeavesTheOthersAlone() throws IOException {
        Api impatient = cluster.admin("gateway2").in(api.community());
        patiently(() -> impatient.get("/members")).ok();
        Launched billing = cluster.survivor(Service.BILLING);

        billing.signal("STOP");
        impatient.get("/members/near/bills").isProblem(503, "unavailable", "service");
        impatient.upload("POST", "/billing-runs", new byte[40 << 20]).isProblem(503, "unavailable", "service");
        api.get("/members").ok();
        billing.signal("CONT");

        assertThat(api.items("/members/near/bills")).hasSize(1);
    }

    @Test
    @Order(7)
    void aServiceThatIsToldToStopFinishesItsRequestsAndThenGivesA503() throws Exception {
        Launched metering = cluster.survivor(Service.METERING);
        CompletableFuture<Api.Answer> inFlight;
        try (Connection held = Tables.holding(cluster.postgres().database(), "LOCK member IN EXCLUSIVE MODE")) {
            inFlight = meanwhile(() -> api.put("/members/last", "{'name': 'Last'}"));
            cluster.writerWaitingFor("member");
            metering.signal("TERM");
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> metering.output().contains("Commencing graceful shutdown"));
        }

        assertThat(inFlight.join().status()).isEqualTo(201);
        metering.exitCode();
        api.get("/members").isProblem(503, "unavailable");
        api.get("/meters/near/forecast").isProblem(503, "unavailable");
        assertThat(api.items("/members/near/bills")).hasSize(1);
        assertThat(healthcheck(cluster.replica("gateway1"))).isNotZero();
    }

    @Test
    @Order(8)
    void postgresOwnDumpRestoresEveryRow() throws IOException, SQLException {
        cluster.replicas().forEach(Launched::kill);

        assertThat(Tables.contents(cluster.postgres().copy()))
                .isEqualTo(Tables.contents(cluster.postgres().database()))
                .hasEntrySatisfying("bill", rows -> assertThat(rows).hasLineCount(2));
    }
}
