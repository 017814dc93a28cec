package org.commonwatt.systemtests.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Tables;
import org.junit.jupiter.api.Test;

/** One community takes all that it can of the metering service, while its neighbour goes about its business. */
class IsolationTest {
    private static final int MAX_JOBS = 100;
    private static final String READING =
            "{'readings': [{'meterId': 'home', 'start': '2024-05-01T12:00:00Z', 'end': '2024-05-01T12:30:00Z', 'importKwh': 1}]}";
    private static final byte[] FILE =
            ("meter,start,end,import_kwh,export_kwh\n" + row("home", "2024-05-01T12:00:00Z", "1", "0")).getBytes(UTF_8);

    @Test
    void aCommunityWhoseJobsDoNotEndDelaysNoOthersGate() throws SQLException {
        Api greedy = Stack.ADMIN.newCommunity("UTC");
        Api neighbour = Stack.ADMIN.newCommunity("UTC");
        List.of(greedy, neighbour).forEach(api -> api.addHomes("home"));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stack.query("SELECT 1 FROM market WHERE community_id = ?", neighbour.community()) != null);
        List<CompletableFuture<Api.Answer>> batches;
        List<Api.Answer> jobs;

        // The lock stands for an import that takes as long as the test likes.
        try (Connection held = Tables.holding(
                Stack.DATABASE,
                "SELECT pg_advisory_xact_lock(hashtextextended('readings/" + greedy.community() + "', 0))")) {
            jobs = Stream.generate(() -> greedy.upload("POST", "/imports", FILE))
                    .limit(MAX_JOBS)
                    .toList();
            greedy.upload("POST", "/imports", FILE).isProblem(429, "too-many-jobs", "100");
            await().atMost(Duration.ofMinutes(1))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> Stack.ADMIN
                            .get("/actuator/prometheus")
                            .ok()
                            .asString()
                            .contains("commonwatt_job_backlog{service=\"gateway\",state=\"queued\"} 97.0"));
            batches = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> greedy.post("/readings", READING), task -> new Thread(task).start()))
                    .limit(140)
                    .toList();
            ((Api.Answer) CompletableFuture.anyOf(batches.toArray(CompletableFuture[]::new))
                            .join())
                    .isProblem(429, "community-busy");

            neighbour.post("/readings", READING).ok();
            neighbour.put("/market-settings", "{'gateClosureMinutes': 120}").ok();
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> fields(
                                    neighbour
                                            .get("/auctions/" + Stack.period(3))
                                            .ok(),
                                    "state")
                            .equals("cleared"));
            assertThat(Stack.query(
                            "SELECT count(*) FROM job WHERE community_id = ? AND finished_at IS NOT NULL",
                            greedy.community()))
                    .isEqualTo("0");
            jobs.stream()
                    .skip(1)
                    .forEach(job -> greedy.post("/jobs/" + fields(job.body(), "id") + "/cancellation", "")
                            .ok());
        }

        assertThat(batches.stream().map(batch -> batch.join().status())).containsOnly(200, 429);
        assertThat(fields(greedy.result(jobs.get(0)), "importKwh")).isEqualTo("1");
    }
}
