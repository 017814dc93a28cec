package org.commonwatt.market.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;

import java.time.Instant;
import java.util.List;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.platform.audit.AuditEntry;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Role;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.FakeMetering;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BatteriesTest {
    private static final String BATTERY =
            "{'meterId': 'far', 'storage': {'battery': {'capacityKwh': 10, 'maxKw': 4, 'efficiency': 1, 'minCharge': 0}%s}}";

    private final Api api = MARKET.admin().newCommunity("UTC");
    private Instant start;

    @BeforeEach
    void twoHomes() {
        MARKET.clock().set(TestClock.START);
        start = period(2);
        api.addHomes("near", "far");
        api.put("/tariffs/default", "{'importPrice': 0.30, 'exportPrice': 0.05}")
                .ok();
    }

    private Api.Answer report(Api caller, Instant at, double storedKwh) {
        return caller.post(
                "/telemetry",
                "{'samples': [{'assetId': 'cell', 'at': '%s', 'storedKwh': %s, 'kw': 0}]}",
                at,
                storedKwh);
    }

    private void expect(String meter, Instant period, double loadKwh, double generationKwh) {
        api.post(
                        "/forecasts",
                        "{'forecasts': [{'meterId': '%s', 'start': '%s', 'loadKwh': %s, 'generationKwh': %s}]}",
                        meter,
                        period,
                        loadKwh,
                        generationKwh)
                .ok();
    }

    private JsonNode setPoint() {
        return api.items("/assets/cell/set-points?from=" + start + "&to=" + start.plusSeconds(1800))
                .get(0);
    }

    @Test
    void whatABatteryMeansToDoEntersTheOrderOfItsMeter() {
        api.put("/assets/cell", BATTERY, "").ok();
        expect("far", start, 0.5, 3.5);
        assertThat(fields(setPoint(), "mode", "kw", "provisional")).isEqualTo("self-consumption 4 true");

        assertThat(each(api.post("/auctions/" + start + "/clearing", "").ok().path("orders"), "meterId", "side", "kwh"))
                .containsExactly("far sell 1");
        assertThat(fields(setPoint(), "storedKwhAtEnd", "provisional")).isEqualTo("2 false");
    }

    @Test
    void aBatteryChargesForTheNetworkBeforeAnythingIsCurtailed() {
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put("/assets/cell", BATTERY, ", 'communityOwned': true").ok();
        expect("far", start, 0, 3);
        expect("near", start, 3, 0);

        assertThat(fields(api.post("/auctions/" + start + "/clearing", "").ok(), "curtailedKwh"))
                .isEqualTo("0");

        // The spur carries 4,048 of the 6,000 W.
        assertThat(fields(setPoint(), "mode")).isEqualTo("fixed");
        assertThat(setPoint().path("networkKw").asDouble()).isBetween(1.952, 1.97);
    }

    /** Its own home's 0.5 kWh in the half-hour is 1 kW. The neighbour's surplus is not the community's. */
    @Test
    void aCommunitysBatteryDoesNotFollowAMeterThatHasLeft() {
        api.put("/assets/cell", BATTERY, ", 'communityOwned': true").ok();
        expect("far", start, 0, 0.5);
        expect("near", start, 0, 1);
        MARKET.metering().putMeter(api, "near", FakeMetering.holding("near", "near", null, start));

        assertThat(fields(setPoint(), "mode", "kw")).isEqualTo("band 1");
    }

    @Test
    void aBatteryInABandFollowsTheCommunityAndServesItsOwnHomeOnceTheSignalIsLost() {
        api.put("/assets/cell", BATTERY, ", 'communityOwned': true").ok();
        api.post("/auctions/" + start + "/clearing", "").ok();
        Api device = api.signIn("device", "far");
        MARKET.clock().set(start);
        report(device, start, 5).ok();
        device.post("/community-flow", "{'kw': -3}").isProblem(403, "forbidden");

        api.signIn("device", null).post("/community-flow", "{'kw': -3}").ok();
        assertThat(fields(device.get("/assets/cell/command").ok(), "mode", "kw", "fallback"))
                .isEqualTo("fixed 3 null");

        MARKET.clock().set(start.plusSeconds(301));
        assertThat(fields(device.get("/assets/cell/command").ok(), "mode", "fallback"))
                .startsWith("self-consumption The community's flow has not been reported");
        api.signIn("device", "near").get("/assets/cell/command").isProblem(403, "forbidden");
        report(api.signIn("device", "near"), start, 1).isProblem(403, "forbidden");
    }

    @Test
    void telemetryThatCameWithoutHttpIsStoredAndAudited() {
        api.put("/assets/cell", BATTERY, "").ok();
        Author author =
                new Author(new Bearer(Role.OPERATOR, api.community(), null, null, "broker"), "MQTT", "assets/cell");
        Samples batch = new Samples(List.of(new Sample("cell", period(0), 5.0, null, null, null, null)));

        assertThat(MARKET.bean(TelemetryIntake.class)
                        .take(author, MARKET.metering().community(api), batch))
                .isEqualTo(new TelemetryReport(1, 0));

        assertThat(MARKET.auditTrail(api).get(0))
                .extracting(AuditEntry::method, AuditEntry::path, AuditEntry::status)
                .containsExactly("MQTT", "assets/cell", 200);
        assertThat(fields(report(api, period(0), 5).ok(), "stored", "outdated")).isEqualTo("0 1");
    }

    @Test
    void telemetryShowsCyclesAndDepreciation() {
        api.put(
                        "/assets/cell",
                        BATTERY,
                        ", 'cost': 1000, 'cycleLife': [{'depth': 0.5, 'cycles': 4000}, {'depth': 1, 'cycles': 1000}]")
                .ok();
        for (int step = 0; step < 5; step++) {
            report(api, period(step - 8), step % 2 == 0 ? 10 : 0).ok();
        }
        assertThat(fields(report(api, period(-6), 3).ok(), "stored", "outdated"))
                .isEqualTo("0 1");
        report(api, period(0), 5000).isProblem(422, "invalid-field", "capacity of 10.0 kWh; check its unit");

        assertThat(fields(
                        api.get("/assets/cell/wear?from=" + period(-8) + "&to=" + period(0))
                                .ok(),
                        "samples",
                        "equivalentFullCycles",
                        "depreciation"))
                .isEqualTo("5 2 2");
    }

    private static Instant period(int fromNow) {
        return MARKET.clock().period(fromNow);
    }
}
