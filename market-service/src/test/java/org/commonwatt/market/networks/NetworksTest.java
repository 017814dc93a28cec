package org.commonwatt.market.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;

import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class NetworksTest {
    private final Api api = MARKET.admin().newCommunity("UTC");

    @BeforeEach
    void twoHomes() {
        MARKET.clock().set(TestClock.START);
        api.addHomes("near", "far");
    }

    @Test
    void aPowerFlowTakesLoadsInAnyCaseAndSaysWhenItHasNoAnswer() {
        assertThat(fields(
                        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok(),
                        "version",
                        "buses",
                        "lines",
                        "loads"))
                .isEqualTo("1 4 2 2");
        assertThat(fields(api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok(), "version"))
                .isEqualTo("1");

        JsonNode flow = api.post("/networks/lane/power-flows", "{'loads': [{'id': 'FAR', 'kw': -4.048, 'kvar': 0}]}")
                .ok();

        assertThat(flow.path("voltages")
                        .valueStream()
                        .filter(node -> fields(node, "bus", "phase").equals("2 A"))
                        .findAny()
                        .orElseThrow()
                        .path("volts")
                        .asDouble())
                .isCloseTo(253, within(1e-4));
        assertThat(fields(
                        api.post("/networks/lane/power-flows", "{'loads': [{'id': 'far', 'kw': 900}]}")
                                .ok(),
                        "converged"))
                .isEqualTo("false");
        api.post("/networks/lane/power-flows", "{'loads': [{'id': 'barn', 'kw': 1}]}")
                .isProblem(422, "invalid-field", "loads[0].id", "'barn'");
    }

    @Test
    void warningsComeAsMessagesTooAndNameNoMeterToTheDso() {
        api.addHomes("barn");

        JsonNode summary =
                api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();

        assertThat(summary.path("warnings").valueStream().map(JsonNode::asString))
                .endsWith("No load of this network is the connection of meter barn.");
        assertThat(each(summary.path("warningMessages"), "key"))
                .hasSize(summary.path("warnings").size())
                .endsWith("networks.meters-elsewhere");
        assertThat(api.signIn("dso", null).items("/networks"))
                .singleElement()
                .asString()
                .doesNotContain("barn");
    }
}
