package org.commonwatt.systemtests.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.commonwatt.platform.Service;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MonitoringTest {
    private final Api api = Stack.ADMIN.newCommunity("UTC");

    /** Of the first series with that name and those labels; not a number if there is none. */
    private static double metric(String name, String label) {
        return Stack.ADMIN
                .get("/actuator/prometheus")
                .ok()
                .asString()
                .lines()
                .filter(line -> line.startsWith(name + "{") && line.contains(label))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .findFirst()
                .orElse(Double.NaN);
    }

    @Test
    void metricsAreForAdministrators() {
        api.as(null).get("/actuator/prometheus").isProblem(401, "unauthenticated");
        api.as("").get("/actuator/prometheus").isProblem(401, "unauthenticated");
        api.signIn("operator", null).get("/actuator/prometheus").isProblem(403, "forbidden");
        assertThat(metric("http_server_requests_seconds_count", "service=\"metering\""))
                .isPositive();
    }

    @Test
    void aPolledAnswerIsKeptOnlyForItsTokenAndUntilAnythingChanges() throws SQLException {
        api.addHomes("near", "far");
        JsonNode token = api.post("/tokens", "{'role': 'dso'}").ok();
        Api dso = api.as(fields(token, "token"));
        Api household = api.signIn("member", "near");
        String route = "uri=\"/api/v1/communities/{community}/network-status\"";
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stack.query("SELECT 1 FROM market WHERE community_id = ?", api.community()) != null);
        String tag = dso.get("/network-status").headers().firstValue("ETag").orElseThrow();
        double asked = await().until(
                        () -> metric("http_server_requests_seconds_count", "status=\"200\"," + route),
                        count -> count > 0);

        for (int poll = 0; poll < 20; poll++) {
            assertThat(dso.get("/network-status", "If-None-Match", tag).status())
                    .isEqualTo(304);
        }
        assertThat(metric("http_server_requests_seconds_count", "status=\"200\"," + route) - asked)
                .as("polls that reached the market")
                .isLessThan(2);
        household.get("/network-status").isProblem(403, "forbidden");

        api.at(Stack.SERVICES.url(Service.MARKET))
                .upload("PUT", "/networks/lane", Fixtures.feeder())
                .ok();
        assertThat(each(dso.items("/network-status"), "networkId")).contains("lane");
        Stack.moveClockTo(Stack.period(1));
        assertThat(fields(dso.items("/network-status").get(0), "start"))
                .isEqualTo(Stack.period(0).toString());
        assertThat(Stack.query("UPDATE token SET revoked_at = now() WHERE id = ? RETURNING 1", fields(token, "id")))
                .isEqualTo("1");
        dso.get("/network-status").isProblem(401, "unauthenticated");
    }

    @Test
    void aRequestKeepsAPlainIdAndIsOtherwiseGivenOne() {
        assertThat(api.get("/members", "X-Request-Id", "mine-1").headers().allValues("X-Request-Id"))
                .containsExactly("mine-1");
        assertThat(api.as(null)
                        .get("/members", "X-Request-Id", "not \"plain\"")
                        .headers()
                        .allValues("X-Request-Id"))
                .singleElement()
                .asString()
                .matches("[0-9a-f]{32}");
    }

    @Test
    void theAuditTrailSaysWhoAskedForEachChangeAndHowItEnded() {
        JsonNode token = api.post("/tokens", "{'role': 'operator'}").ok();
        Api operator = api.as(fields(token, "token"));
        operator.send(
                        "PUT",
                        "/tariffs/default",
                        "{\"importPrice\": 0.3, \"exportPrice\": 0.1}".getBytes(UTF_8),
                        "Content-Type",
                        "application/json",
                        "X-Request-Id",
                        "mine-2")
                .ok();
        operator.put("/members/a", "{}").isProblem(422, "invalid-field");
        String job = fields(
                operator.importRows("?unknownMeters=register", row("a", "2024-05-01T12:00:00Z", "1", "0")), "id");
        operator.post("/tokens", "{'role': 'dso'}").ok();
        operator.put("/accounts/boss-" + api.community(), "{'role': 'operator'}")
                .ok();
        Stack.ADMIN
                .newCommunity("UTC")
                .signIn("operator", null)
                .in(api.community())
                .put("/members/b", "{'name': 'B'}")
                .isProblem(403, "forbidden");

        List<JsonNode> trail = operator.items("/audit-trail?limit=2");

        assertThat(each(trail, "role", "method", "path", "query", "status").stream()
                        .map(line -> line.replace("/api/v1/communities/" + api.community(), "~")))
                .containsExactly(
                        "operator PUT ~/accounts/* null 201",
                        "operator POST ~/tokens null 201",
                        "operator POST ~/imports unknownMeters=register 202",
                        "operator PUT ~/members/a null 422",
                        "operator PUT ~/tariffs/default null 201",
                        "admin POST ~/tokens null 201",
                        "admin PUT ~ null 201");
        assertThat(fields(trail.get(0), "accountOf")).isEqualTo("operator/boss-" + api.community());
        assertThat(fields(trail.get(4), "tokenId", "requestId")).isEqualTo(fields(token, "id") + " mine-2");
        assertThat(fields(trail.get(2), "location")).endsWith("/jobs/" + job);
    }
}
