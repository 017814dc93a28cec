package org.commonwatt.systemtests.chain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.Test;

/** The market runs a study, and the gateway shows and cancels its job. */
class StudyCancellationTest {
    private final Api api = Stack.ADMIN.newCommunity("UTC");

    @Test
    void aLongStudyShowsProgressAndCanBeCancelled() {
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.10}")
                .ok();
        api.importRows(
                "",
                IntStream.range(0, 200 * 48)
                        .mapToObj(t -> row(
                                "far",
                                Instant.parse("2023-01-01T00:00:00Z").plusSeconds(1800L * t),
                                t % 2 == 0 ? "1" : "0",
                                t % 2 == 0 ? "0" : "1"))
                        .collect(joining()));
        String job = "/jobs/"
                + fields(
                        api.post(
                                        "/sizing-studies",
                                        "{'from': '2023-01-01', 'to': '2023-07-20', 'options': {'steps': 20, 'battery': {'largest': {'capacityKwh': 9}, 'perKwh': {'cost': 1}},"
                                                + " 'generators': [{'output': {'likeMeterId': 'far', 'likeKw': 4}, 'perKw': {'cost': 1}, 'maxKw': 9}, {'output': {'kind': 'wind', 'likeMeterId': 'far', 'likeKw': 4}, 'perKw': {'cost': 1}, 'maxKw': 9}]}}")
                                .ok(),
                        "id");
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(1))
                .until(() -> api.get(job).ok().path("progress").asDouble() > 0);

        assertThat(fields(api.post(job + "/cancellation", "").ok(), "state", "problem/code", "result"))
                .isEqualTo("failed cancelled null");
        api.get(job + "/result.csv").isProblem(409, "no-result");
    }
}
