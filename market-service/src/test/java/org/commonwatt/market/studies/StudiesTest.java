package org.commonwatt.market.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.market.MarketService.MARKET;
import static org.commonwatt.testing.Fixtures.each;
import static org.commonwatt.testing.Fixtures.fields;
import static org.commonwatt.testing.Fixtures.row;

import java.time.Instant;
import java.util.List;
import org.commonwatt.testing.Api;
import org.commonwatt.testing.Fixtures;
import org.commonwatt.testing.TestClock;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StudiesTest {
    private static final String HOUR = "'from': '2024-05-01T12:00:00Z', 'to': '2024-05-01T13:00:00Z'";
    private static final String NOON = "2024-05-01T12:00:00Z";
    private static final String LATER = "2024-05-01T12:30:00Z";
    private static final List<Instant> ENDS_OF_THE_HOUR =
            List.of(Instant.parse(NOON), Instant.parse("2024-05-01T13:00:00Z"));

    private final Api api = MARKET.admin().newCommunity("UTC");

    /** {@code far} exports 2 kWh and then draws 1.5, and {@code near} draws 1 in each half-hour. */
    @BeforeEach
    void twoHomes() {
        MARKET.clock().set(TestClock.START);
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

    private void weather() {
        ENDS_OF_THE_HOUR.forEach(time -> MARKET.metering().putWeather(api, time, 9.0, 1100.0, null));
    }

    private static double[] figures(JsonNode list, String field) {
        return list.valueStream()
                .mapToDouble(item -> item.at("/" + field).asDouble())
                .toArray();
    }

    @Test
    void controlsAreComparedWithNone() {
        JsonNode runs = api.result(api.post(
                        "/control-comparisons",
                        "{%s, 'controls': [{'type': 'rule'}, {'type': 'coordinated'}], 'forecasts': ['perfect'],"
                                + " 'assets': {'cell': {'meterId': 'far', 'storage': {'battery': {'capacityKwh': 10, 'maxKw': 4, 'efficiency': 1, 'minCharge': 0}}}}}",
                        HOUR))
                .path("runs");

        assertThat(each(runs, "name")).containsExactly("none", "rule", "coordinated, perfect forecasts");
        assertThat(figures(runs, "cost")).containsExactly(new double[] {0.65, 0.6, 0.45}, within(1e-6));
        assertThat(figures(runs, "indicators/selfConsumption")).containsExactly(new double[] {0.5, 1, 1}, within(1e-6));
    }

    /** For this hour a kW costs 0.11 and makes 1 kWh, of which the community can use only the half that comes later. */
    @Test
    void aSharedGeneratorIsSizedForTheCommunityAndHeldBackByTheNetwork() {
        String study =
                "{%s, 'options': {'generators': [{'perKw': {'cost': 19272}, 'maxKw': 10}], 'steps': 10, 'networkAtMeterId': 'far'}}";
        Api.assertProblem(api.problem(api.post("/sizing-studies", study, HOUR)), "too-little-data", "irradiance");
        weather();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();

        JsonNode best = api.result(api.post("/sizing-studies", study, HOUR)).at("/best/0");

        assertThat(fields(best, "ownership", "solarKw", "atLimit")).isEqualTo("community 5 false");
        assertThat(best.path("cost").asDouble()).isCloseTo(5 * 0.11 - 3.5 * 0.1, within(1e-9));
        assertThat(best.path("curtailedKwh").asDouble()).isCloseTo(4.5 - 2.024, within(0.01));
        assertThat(best.path("costOnNetwork").asDouble()).isCloseTo(0.2 + 0.1 * (4.5 - 2.024), within(0.001));
    }

    /** The far spur takes 4,048 W, so at noon 48 W more. With k kW a home, k/2 - 0.024 of 2 + 2k kWh are lost, which is a tenth at k = 0.747. */
    @Test
    void hostingCapacityEndsWhereCurtailmentPassesTheShare() {
        weather();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();

        assertThat(api.result(api.post(
                                "/hosting-studies", "{%s, 'generator': {}, 'most': 4, 'maxCurtailedShare': 0.1}", HOUR))
                        .path("capacity")
                        .asDouble())
                .isBetween(2 * 0.747 - 4.0 / 128 - 0.01, 2 * 0.747);
    }

    /** At 207 V the far spur gives 207 · 38 / 0.5 = 15,732 W, which is four cars of 3 kW beside the home's own 3 kW at unity power factor. */
    @Test
    void carsAreAddedUntilTheirChargingMustGiveWay() {
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();
        api.put("/networks/lane/settings", "{'importPowerFactor': 1, 'maxUnbalancePercent': 50}")
                .ok();

        assertThat(api.result(api.post(
                                "/hosting-studies",
                                "{%s, 'most': 30, 'maxCurtailedShare': 0,"
                                        + " 'car': {'battery': {'capacityKwh': 60, 'maxKw': 3}, 'driving': {'away': {'from': '18:00', 'to': '19:00'}, 'tripKwh': 20}}}",
                                HOUR))
                        .path("capacity")
                        .asDouble())
                .isBetween(8.0, 9.0);
    }

    @Test
    void heatingAndLiveIndicatorsRestOnTheSameReadings() {
        weather();
        JsonNode gas = api.result(api.post(
                        "/heating-studies",
                        "{%s, 'gridKgPerKwh': 0.2, 'building': {'a': [[0.5, 0, 0], [0, 1, 0], [0, 0, 1]], 'b': [1, 0, 0], 'g': [0.5, 0, 0], 'cop': 2},"
                                + " 'alternatives': [{'name': 'boiler', 'carrier': {'type': 'gas', 'price': 0.1, 'heatEfficiency': 1}}]}",
                        HOUR))
                .at("/alternatives/0/balance");

        // Each home would cool to 15.5 °C, and takes 7 kWh of heat to hold 19.
        assertThat(gas.path("missingKwh").asDouble()).isCloseTo(1.5 + 14, within(1e-6));
        assertThat(fields(
                        api.get("/indicators?from=2024-05-01&to=2024-05-02&gridKgPerKwh=0.2")
                                .ok(),
                        "importKwh",
                        "selfConsumption",
                        "peakImportKw",
                        "peakExportKw",
                        "co2Kg",
                        "missingReadings"))
                .isEqualTo("2.5 0.5 5 2 0.5 92");
    }

    @Test
    void aFlowThatDivergesIsNoCapacityAndATimeWithoutReadingsIsRefused() {
        weather();
        api.upload("PUT", "/networks/lane", Fixtures.feeder()).ok();

        assertThat(fields(
                        api.result(api.post("/hosting-studies", "{%s, 'generator': {}, 'most': 100000}", HOUR)),
                        "capacity",
                        "atLimit"))
                .isEqualTo("0 false");
        Api.assertProblem(
                api.problem(api.post(
                        "/hosting-studies", "{'from': '2024-05-01', 'to': '2024-05-02', 'generator': {}, 'most': 9}")),
                "readings-missing",
                "In 46 periods");
    }

    /**
     * This wind is 8.424 m/s at the hub, so a kW makes 0.25 kWh in each half-hour. That is worth 0.10 up to 10 kW and 0.05 beyond, and costs 0.06 and 0.02 to
     * run. 10 kW cut the energy bill from 0.65 to -0.35, so 0.80 an hour pays back 105,120. A kWh of battery gains 0.20 and costs 0.16; at half that, it pays to
     * have one beside 5 kW. At half the import price, nothing pays.
     */
    @Test
    void aTurbineIsSizedByTheWindWithItsPaybackAndItsSensitivityToPrices() {
        ENDS_OF_THE_HOUR.forEach(time -> MARKET.metering().putWeather(api, time, null, null, 6.59644));

        JsonNode study = api.result(api.post(
                "/sizing-studies",
                "{%s, 'options': {'generators': [{'output': {'kind': 'wind'}, 'perKw': {'cost': 10512, 'yearlyCost': 175.2}, 'maxKw': 20}],"
                        + " 'battery': {'largest': {'capacityKwh': 2, 'maxKw': 8, 'efficiency': 1, 'minCharge': 0}, 'perKwh': {'cost': 28032}},"
                        + " 'steps': 4, 'individual': false, 'batteryCostFactors': [0.5, 1], 'importPriceFactors': [0.5, 1]}}",
                HOUR));

        JsonNode best = study.at("/best/1");
        assertThat(fields(best, "search", "solarKw", "windKw", "batteryKwh", "capital", "atLimit"))
                .isEqualTo("joint 0 10 0 105120 false");
        assertThat(best.path("paybackYears").asDouble()).isCloseTo(15, within(1e-4));
        assertThat(best.path("levelisedCost").asDouble()).isCloseTo(0.45 / 3.5, within(1e-5));
        JsonNode sensitivity = study.path("sensitivity");
        assertThat(each(sensitivity, "batteryCostFactor", "importPriceFactor", "windKw", "batteryKwh"))
                .containsExactly("0.5 0.5 0 0", "0.5 1 5 1", "1 0.5 0 0", "1 1 10 0");
        assertThat(figures(sensitivity, "cost")).containsExactly(new double[] {0.275, 0.43, 0.275, 0.45}, within(1e-5));
        assertThat(figures(sensitivity, "baselineCost"))
                .containsExactly(new double[] {0.275, 0.65, 0.275, 0.65}, within(1e-9));
    }
}
