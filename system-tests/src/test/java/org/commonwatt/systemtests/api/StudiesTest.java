package org.commonwatt.systemtests.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import org.commonwatt.systemtests.support.Stack;
import org.commonwatt.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StudiesTest {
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

    private static double[] figures(JsonNode list, String field) {
        return list.valueStream()
                .mapToDouble(item -> item.at("/" + field).asDouble())
                .toArray();
    }

    @Test
    void methodsDesignsAndTariffsStandSideBySideAndNothingIsStored() {
        api.put("/tariffs/dear", "{'importPrice': 0.50, 'exportPrice': 0.10}").ok();
        Api.Answer accepted = api.post(
                "/method-comparisons",
                "{%s, 'scenarios': [{'name': 'half', 'method': {'type': 'mid-market'}},"
                        + " {'name': 'bands', 'method': {'type': 'auction'}, 'market': {'strategy': {'type': 'limit-prices', 'sellPrice': 0.28}}},"
                        + " {'name': 'dear', 'method': {'type': 'mid-market'}, 'tariffId': 'dear'}], 'baseline': 'half'}",
                HOUR);
        JsonNode scenarios = api.result(accepted).path("scenarios");

        assertThat(each(scenarios, "gains/cost", "gains/saving", "gains/willingness"))
                .containsExactly("0.65 0 0", "0.65 0 1", "1.15 -0.5 0");
        assertThat(each(scenarios.get(1).path("members"), "memberId", "saving"))
                .containsExactly("far 0.08", "near -0.08");
        assertThat(figures(scenarios, "members/0/shapleyValue"))
                .containsExactly(new double[] {0.1, 0.1, 0.2}, within(1e-9));
        assertThat(figures(scenarios, "shapleyDistance")).containsExactly(new double[] {0, 0.8, 0}, within(1e-9));
        assertThat(api.items("/billing-runs")).isEmpty();
        assertThat(api.items("/auctions?from=2024-05-01&to=2024-05-02")).isEmpty();
        String csv = "/jobs/" + fields(accepted.body(), "id") + "/result.csv?table=";
        assertThat(api.get(csv + "scenarios.members").ok().asString().lines())
                .hasSize(7)
                .anyMatch(line -> line.startsWith("scenarios.name,memberId,cost,"))
                .anyMatch(line -> line.startsWith("bands,near,0.58,0.5,-0.08,false,"));
        api.get(csv + "nothing").isProblem(422, "invalid-field", "scenarios.revenue");
    }

    @Test
    void aComparisonNeedsNoScenariosAndRefusesMuddledOnes() {
        assertThat(each(
                        api.result(api.post("/method-comparisons", "{%s}", HOUR))
                                .path("scenarios"),
                        "gains/saving"))
                .hasSize(5)
                .containsOnly("0.2");
        api.post("/method-comparisons", "{%s, 'baseline': 'other'}", HOUR).isProblem(422, "invalid-field", "baseline");
        Api.assertProblem(
                api.problem(api.post(
                        "/method-comparisons",
                        "{%s, 'scenarios': [{'name': 'x', 'method': {'type': 'auction'}, 'market': {'design': {'type': 'dutch'}}}]}",
                        HOUR)),
                "invalid-field",
                "design");
    }
}
