package org.commonwatt.systemtests.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.security.ServiceTokens;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SecurityTest {
    private static final String NOON = "2024-05-01T12:00:00Z";

    private final Api api = Stack.ADMIN.newCommunity("UTC");

    @BeforeEach
    void neighbours() {
        api.addHomes("me", "neighbour");
    }

    private static List<Api> atGatewayAnd(Service service, Api caller) {
        return List.of(caller, caller.at(Stack.SERVICES.url(service)));
    }

    /** Every route of the published document but those that sign in, with {@code neighbour} for each id. */
    private static void forEachRoute(BiConsumer<String, String> methodAndPath) {
        JsonNode paths = Stack.ADMIN.get("/v3/api-docs").ok().path("paths");
        assertThat(paths.size()).isGreaterThan(25);
        paths.propertyStream()
                .filter(path -> !path.getKey().startsWith("/auth/"))
                .forEach(path -> path.getValue()
                        .propertyNames()
                        .forEach(method -> methodAndPath.accept(method.toUpperCase(Locale.ROOT), path.getKey())));
    }

    private Api.Answer call(Api caller, String method, String path) {
        return caller.sendJson(
                method,
                path.replace("{community}", api.community())
                        .replace("{start}", NOON)
                        .replace("{kind}", "vat")
                        .replaceAll("\\{\\w+}", "neighbour"),
                "{}");
    }

    @ParameterizedTest
    @CsvSource({
        "MARKET,/meters/%s/envelopes",
        "MARKET,/meters/%s/forecast",
        "MARKET,/members/%s/signal",
        "MARKET,/members/%s/strategy",
        "METERING,/members/%s",
        "METERING,/meters/%s",
        "METERING,/meters/%s/readings",
        "METERING,/meters/%s/readings.csv",
        "METERING,/meters/%s/readings/2024-01-01/history",
        "BILLING,/members/%s/bills",
        "BILLING,/members/%s/cost-so-far",
        "BILLING,/members/%s/billing-details",
        "BILLING,/members/%s/payments",
        "BILLING,/members/%s/balance"
    })
    void aHouseholdReadsItsOwnDataAndNotItsNeighboursAtTheGatewayOrTheService(Service service, String route) {
        for (Api me : atGatewayAnd(service, api.signIn("member", "me"))) {
            me.get(route.formatted("me")).ok();
            me.get(route.formatted("neighbour")).isProblem(403, "forbidden");
            me.get(route.formatted("nobody")).isProblem(403, "forbidden");
        }
    }

    @Test
    void aHouseholdSeesAndTouchesOnlyItsOwnOrders() {
        String auction = "/auctions/" + Stack.period(9);
        String order = "{'meterId': '%s', 'side': 'buy', 'kwh': 1, 'price': 0.2}";
        api.put(auction + "/orders/theirs", order, "neighbour").ok();

        for (Api me : atGatewayAnd(Service.MARKET, api.signIn("member", "me"))) {
            me.put(auction + "/orders/mine", order, "me").ok();
            me.put(auction + "/orders/forged", order, "neighbour").isProblem(403, "forbidden");
            me.put(auction + "/orders/theirs", order, "me").isProblem(403, "forbidden");
            me.send("DELETE", auction + "/orders/theirs", null).isProblem(403, "forbidden");
            assertThat(each(me.get(auction).ok().path("orders"), "id")).containsExactly("mine");
            assertThat(each(me.at(api.base()).items("/meters"), "id")).containsExactly("me");
        }
    }

    @Test
    void aNewcomerSeesNothingOfWhoeverHadTheMeterBefore() {
        api.importRows("", row("neighbour", NOON, "1", "0") + row("neighbour", "2024-07-01T12:00:00Z", "2", "0"));
        api.put("/meters/neighbour", "{'memberId': 'me', 'from': '2024-06-01'}").ok();
        Api me = api.signIn("member", "me");

        assertThat(each(me.items("/meters/neighbour/readings"), "importKwh")).containsExactly("2");
        assertThat(each(me.get("/meters/neighbour").ok().path("assignments"), "memberId"))
                .containsExactly("me");
        assertThat(each(me.items("/meters/neighbour/readings?resolution=month&to=2024-06-01"), "importKwh"))
                .isEmpty();
        me.get("/meters/neighbour/readings/" + NOON + "/history").isProblem(403, "forbidden");
        api.signIn("device", "me")
                .post(
                        "/readings",
                        "{'readings': [{'meterId': 'neighbour', 'start': '%s', 'end': '2024-05-01T12:30:00Z', 'importKwh': 0}]}",
                        NOON)
                .isProblem(403, "forbidden");
    }

    @Test
    void everyRouteRefusesNoTokenAndAnotherCommunitysOperator() {
        Api stranger = Stack.ADMIN.newCommunity("UTC").signIn("operator", null);

        forEachRoute((method, path) -> {
            call(api.as(null), method, path).isProblem(401, "unauthenticated");
            if (path.equals("/api/v1/communities")) {
                assertThat(each(stranger.items(path), "id")).containsExactly(stranger.community());
            } else {
                call(stranger, method, path).isProblem(403, "forbidden");
            }
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "member|me|GET /assets, GET /assets/{asset}/wear, POST /telemetry, GET /dispatch-settings, GET /auctions, GET /auctions/{start}/curves, GET /meters, GET /market-settings, GET /auctions/{start}, PUT /auctions/{start}/orders/{order}, DELETE /auctions/{start}/orders/{order}",
                "dso||GET /networks, GET /network-status, GET /networks/{network}/settings, POST /networks/{network}/power-flows, GET /networks/{network}/elements, GET /networks/{network}/envelopes,"
                        + " GET /networks/{network}/deliveries, GET /networks/{network}/delivery-summary, GET /networks/{network}/instructions,"
                        + " PUT /networks/{network}/instructions/{instruction}, DELETE /networks/{network}/instructions/{instruction}",
                "device||POST /readings, GET /meters/{meter}/envelopes, GET /meters/{meter}/forecast, GET /members/{member}/signal, POST /weather, POST /telemetry, POST /community-flow,"
                        + " GET /assets, GET /assets/{asset}, GET /assets/{asset}/set-points, GET /assets/{asset}/command"
            })
    void aRoleGetsPastTheGuardOfItsOwnRoutesAndNoOthers(String role, String memberId, String own) {
        Api caller = api.signIn(role, memberId);
        List<String> open = new ArrayList<>();

        forEachRoute((method, path) -> {
            if (call(caller, method, path).status() != 403) {
                open.add((method + " " + path.replaceFirst("/api/v1/communities(/\\{community})?", "")).strip());
            }
        });

        assertThat(open).containsExactlyInAnyOrder((own + ", GET, GET").split(", "));
    }

    @Test
    void anOperatorGetsPastEveryGuardButTheAdministratorsWhoGetPastAll() {
        Api operator = api.signIn("operator", null);
        List<String> closed = new ArrayList<>();

        forEachRoute((method, path) -> {
            assertThat(call(api, method, path).status())
                    .as("%s %s", method, path)
                    .isLessThan(500)
                    .isNotIn(401, 403);
            if (call(operator, method, path).status() == 403) {
                closed.add(method + " " + path.replace("/api/v1", ""));
            }
        });

        assertThat(closed)
                .containsExactlyInAnyOrder(
                        "GET /admin-tokens", "POST /admin-tokens", "DELETE /admin-tokens/{token}", "GET /audit-trail");
    }

    /** A service that has no such route says so. Between them, they must refuse each. */
    @Test
    void everyServiceGuardsItsOwnRoutesWithoutTheGateway() {
        Api stranger = Stack.ADMIN.newCommunity("UTC").signIn("operator", null);
        Set<Integer> seen = new HashSet<>();

        forEachRoute((method, path) -> {
            for (Service service : path.contains("{community}") ? Service.BEHIND_GATEWAY : List.<Service>of()) {
                Api.Answer answer = call(stranger.at(Stack.SERVICES.url(service)), method, path);
                assertThat(fields(answer.body(), "code"))
                        .as("%s %s at %s", method, path, service)
                        .isIn("forbidden", "not-found");
                seen.add(answer.status());
                call(api.as(null).at(Stack.SERVICES.url(service)), method, path).isProblem(401, "unauthenticated");
            }
        });

        assertThat(seen).containsExactlyInAnyOrder(403, 404);
    }

    @Test
    void aTokenIsStoredHashedAndStopsEverywhereOnceRevoked() throws SQLException {
        JsonNode made = api.post("/tokens", "{'role': 'operator'}").ok();
        Api operator = api.as(fields(made, "token"));
        operator.post("/tokens", "{'role': 'admin'}").isProblem(403, "forbidden");
        assertThat(Stack.query("SELECT token::text FROM token WHERE id = ?", fields(made, "id")))
                .doesNotContain(operator.token());
        assertThat(operator.get("/tokens").ok().toString()).doesNotContain(operator.token());
        Stack.ADMIN
                .newCommunity("UTC")
                .send("DELETE", "/tokens/" + fields(made, "id"), null)
                .isProblem(404, "token-not-found");

        api.send("DELETE", "/tokens/" + fields(made, "id"), null).ok();

        atGatewayAnd(Service.METERING, operator)
                .forEach(revoked -> revoked.get("/members").isProblem(401, "unauthenticated"));
    }

    @Test
    void theRoutesBetweenServicesAreForServicesAndTheirTokensStopAtTheGateway() {
        String roster = "/internal/communities/" + api.community() + "/roster";
        Api metering = api.at(Stack.SERVICES.url(Service.METERING));
        ServiceTokens tokens = Stack.SERVICES.bean(Service.MARKET, ServiceTokens.class);

        metering.as(tokens.issue(api.community())).get(roster).ok();
        metering.as(tokens.issue("another")).get(roster).isProblem(403, "forbidden");
        metering.as(api.signIn("operator", null).token()).get(roster).isProblem(403, "forbidden");
        metering.as(null).get(roster).isProblem(401, "unauthenticated");
        api.get(roster).isProblem(404, "not-found");
        api.as(tokens.issue(api.community())).get("").isProblem(401, "unauthenticated");
    }
}
