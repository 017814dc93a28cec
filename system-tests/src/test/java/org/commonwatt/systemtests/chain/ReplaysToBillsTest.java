package org.commonwatt.systemtests.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.util.List;
import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What billing takes from the real market: trades, networks and trial auctions. */
class ReplaysToBillsTest {
    private static final String HOUR = "'from': '2024-05-01T12:00:00Z', 'to': '2024-05-01T13:00:00Z'";
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String LATER = "2024-05-01T12:30:00Z";

    private final Api api = Stack.ADMIN.newCommunity("UTC");

    /** {@code far} exports 2 kWh and then draws 1.5, and {@code near} draws 1 in each half-hour. */
    @BeforeEach
    void twoHomes() {
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.10}")
                .ok();
        api.importRows(
                "",
                row("far", NOON, "0", "2")
                        + row("near", NOON, "1", "0")
                        + row("far", LATER, "1.5", "0")
                        + row("near", LATER, "1", "0"));
    }

    private List<JsonNode> bills(String method) {
        JsonNode run = api.result(api.post("/billing-runs", "{%s, 'method': %s}", HOUR, method));
        return api.items("/billing-runs/" + fields(run, "id") + "/bills");
    }

    @Test
    void aReplaysTradesAndAnUploadedNetworkReachTheBills() {
        api.importRows("", row("near", NOON, "10", "0"));
        api.result(api.post("/auction-replays", "{%s}", HOUR));
        api.upload("PUT", "/networks/lv", Fixtures.feeder()).ok();

        // Supply was short, so the price rose to the import price: 0.30 · (1.5 − 2) and 0.30 · 11.
        assertThat(each(bills("{'type': 'auction'}"), "memberId", "total")).containsExactly("far -0.15", "near 3.3");
        // For half an hour each, 4 and 3 kW lose 0.5 Ω · (P / 230 V)², and 20 and 2 kW lose 0.1 Ω · (P / 230 V)².
        assertThat(bills("{'type': 'loss-sharing', 'lossPrice': 1, 'attribution': 'shapley'}").stream()
                        .flatMap(bill -> bill.path("lines").valueStream())
                        .filter(line -> fields(line, "kind").equals("network-losses"))
                        .map(line -> fields(line, "amount")))
                .containsExactly("0.12", "0.38");
    }

    @Test
    void aComparisonTriesAuctionsWithoutStoringThemAndItsResultIsATable() {
        Api.Answer accepted = api.post(
                "/method-comparisons",
                "{%s, 'scenarios': [{'name': 'half', 'method': {'type': 'mid-market'}},"
                        + " {'name': 'bands', 'method': {'type': 'auction'}, 'market': {'strategy': {'type': 'limit-prices', 'sellPrice': 0.28}}},"
                        + " {'name': 'unshared', 'method': {'type': 'none'}}], 'baseline': 'half'}",
                HOUR);
        api.result(accepted);

        assertThat(api.items("/auctions?from=2024-05-01&to=2024-05-02")).isEmpty();
        String csv = "/jobs/" + fields(accepted.body(), "id") + "/result.csv?table=";
        assertThat(api.get(csv + "scenarios.members").ok().asString().lines())
                .hasSize(7)
                .anyMatch(line -> line.startsWith("scenarios.name,memberId,cost,"))
                .anyMatch(line -> line.startsWith("bands,near,0.58,0.5,-0.08,false,"));
        api.get(csv + "nothing").isProblem(422, "invalid-field", "scenarios.revenue");
    }

    @Test
    void theMarketsObjectionToAScenarioEndsTheComparison() {
        Api.assertProblem(
                api.problem(api.post(
                        "/method-comparisons",
                        "{%s, 'scenarios': [{'name': 'x', 'method': {'type': 'auction'}, 'market': {'design': {'type': 'dutch'}}}]}",
                        HOUR)),
                "invalid-field",
                "design");
    }
}
