package org.commonwatt.billing.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.billing.BillingService.BILLING;
import static org.commonwatt.billing.BillingService.MARKET;
import static org.commonwatt.billing.FakeMarket.auction;
import static org.commonwatt.billing.FakeMarket.fill;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.row;

import java.util.List;
import org.commonwatt.kernel.Side;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ComparisonsTest {
    private static final String HOUR = "'from': '2024-05-01T12:00:00Z', 'to': '2024-05-01T13:00:00Z'";
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String LATER = "2024-05-01T12:30:00Z";

    private final Api api = BILLING.admin().newCommunity("UTC");

    /** {@code far} exports 2 kWh and then draws 1.5, and {@code near} draws 1 in each half-hour. */
    @BeforeEach
    void twoHomes() {
        BILLING.clock().set(TestClock.START);
        api.addHomes("near", "far");
        MARKET.putTariff(api, "default", "0.30", "0.10");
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
        MARKET.putTariff(api, "dear", "0.50", "0.10");
        // Supply is long, so the price falls to the seller's limit.
        MARKET.answerTrials(
                api,
                request -> List.of(
                        auction(
                                NOON,
                                request.settings().at("/strategy/sellPrice").asString(),
                                fill("far", Side.SELL, "1"),
                                fill("near", Side.BUY, "1")),
                        auction(LATER, null)));

        JsonNode scenarios = api.result(api.post(
                        "/method-comparisons",
                        "{%s, 'scenarios': [{'name': 'half', 'method': {'type': 'mid-market'}},"
                                + " {'name': 'bands', 'method': {'type': 'auction'}, 'market': {'strategy': {'type': 'limit-prices', 'sellPrice': 0.28}}},"
                                + " {'name': 'dear', 'method': {'type': 'mid-market'}, 'tariffId': 'dear'}], 'baseline': 'half'}",
                        HOUR))
                .path("scenarios");

        assertThat(each(scenarios, "gains/cost", "gains/saving", "gains/willingness"))
                .containsExactly("0.65 0 0", "0.65 0 1", "1.15 -0.5 0");
        assertThat(each(scenarios.get(1).path("members"), "memberId", "saving"))
                .containsExactly("far 0.08", "near -0.08");
        assertThat(figures(scenarios, "members/0/shapleyValue"))
                .containsExactly(new double[] {0.1, 0.1, 0.2}, within(1e-9));
        assertThat(figures(scenarios, "shapleyDistance")).containsExactly(new double[] {0, 0.8, 0}, within(1e-9));
        assertThat(api.items("/billing-runs")).isEmpty();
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
        api.post("/method-comparisons", "{%s, 'scenarios': [{'name': 'alone', 'method': {'type': 'none'}}]}", HOUR)
                .isProblem(422, "invalid-field", "scenarios[0].name: must differ");
        api.post(
                        "/method-comparisons",
                        "{%s, 'scenarios': [{'name': 'x', 'method': {'type': 'none'}, 'market': {}}]}",
                        HOUR)
                .isProblem(422, "invalid-field", "scenarios[0].market: counts only");
    }
}
