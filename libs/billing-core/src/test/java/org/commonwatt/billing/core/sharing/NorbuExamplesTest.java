package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.billing.core.sharing.Trial.assertEach;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;
import static org.commonwatt.billing.core.sharing.Trial.read;

import java.util.stream.IntStream;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Norbu (2023). The generator is meter {@code a}. */
class NorbuExamplesTest {
    private static final Rates FLAT = Rates.flat(Price.of("16"), Price.ZERO);

    /** It depreciates by 30 in four half-hours. */
    private static final String GENERATOR = "'generator': {'meters': ['a'], 'cost': 2628000}";

    private static final String FREE = "{'type': 'marginal-contribution', 'generator': {'meters': ['a']}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'type': 'marginal-contribution'|29|39|138",
                "'type': 'marginal-contribution', 'assetCost': 'equal'|34|34|138",
                "'type': 'asset-allotment', 'by': 'current-demand'|36.67|44.67|124.67",
                "'type': 'asset-allotment', 'by': 'equal'|31.33|47.33|143.33",
                "'type': 'asset-allotment', 'by': 'total-demand'|38.8|53.2|126",
                "'type': 'marginal-contribution', 'network': 'approximate'|32|42|141",
                // By hand: the limit costs every coalition the same 9, so contributions stay 1:3:2 of a saving of 105.
                "'type': 'marginal-contribution', 'network': 'exact'|30.5|43.5|141"
            })
    void threeHouseholdsOverFourSteps(String method, double x, double y, double z) {
        var outcome = new Trial()
                .period(FLAT, 0, 1, 1, 4)
                .period(FLAT, -6, 1, 2, 1)
                .period(FLAT, -3, 0, 2, 2)
                .period(FLAT, -2, 1, 1, 4)
                .limitedBy(kw -> kw == 4 ? 2 * (2 - 9.0 / 16) : kw)
                .settle("{" + method + ", " + GENERATOR + "}");

        assertTotals(outcome, 0.005, x, y, z);
        assertEach(outcome, Statement::totalWithoutSharing, 1e-9, 48, 96, 176);
    }

    @Test
    void withNoContributionsTheSavingFollowsTheBaselinesOrIsEqual() {
        var trial = new Trial().period(FLAT, -5, 3, 3, 6);

        assertEach(trial.settle(FREE + "}"), Statement::saving, 1e-3, 20, 20, 40);
        assertEach(
                trial.settle(FREE + ", 'withoutContributions': 'equal'}"),
                Statement::saving,
                1e-3,
                26.667,
                26.667,
                26.667);
        assertThat(Wording.ENGLISH.of(
                        new Trial().period(FLAT, -5, 3, 3, 3).settle(FREE + "}").notes()))
                .singleElement()
                .asString()
                .contains("add up to nothing");
    }

    @Test
    void aBillMayGoNegativeOrBeFloored() {
        var trial = new Trial().period(FLAT, -10, 6, 3, 3, 3);

        assertTotals(trial.settle(FREE + "}"), 1e-3, -64, 48, 48, 48);
        assertTotals(trial.settle(FREE + ", 'negativeBills': 'floored'}"), 1e-3, 0, 26.667, 26.667, 26.667);
    }

    @ParameterizedTest
    @CsvSource({"0,700.80", "2,489.60", "3,471.60", "4,512.00"})
    void aYearsBillForEachSizeOfArray(int kw, double pounds) {
        var trial = new Trial();
        double[] yields = {0, 1, 1.5, 0.25};
        IntStream.range(0, 17_520)
                .forEach(period -> trial.period(
                        Rates.flat(Price.of("0.16"), Price.ZERO), -kw * yields[period % 48 / 12] / 12, 0.25));

        assertTotals(
                trial.settle("{'type': 'marginal-contribution', 'generator': {'meters': ['a'], 'cost': %d}}"
                        .formatted(1100 * kw)),
                0.005,
                pounds);
    }

    @Test
    void aBatteryIsWrittenOffByAgeOrByWear() {
        var battery = read("{'model': {'capacityKwh': 10}, 'cost': 1500}", CommunityBattery.class);

        assertThat(battery.depreciation(1, 30 * 8.3984375e-4)).isCloseTo(75, within(0.005));
        assertThat(battery.depreciation(1, 100 * 8.3984375e-4)).isCloseTo(125.98, within(0.005));
    }

    /** By hand, with a lossless 4 kWh battery: everyone uses 5 kWh of the plant's, b alone 2 and c alone 4. */
    @Test
    void eachCoalitionRunsTheBatteryForItself() {
        var trial = new Trial().period(FLAT, -6, 1, 0).period(FLAT, 0, 1, 5);

        assertEach(
                trial.settle(FREE
                        + ", 'battery': {'model': {'capacityKwh': 4, 'maxKw': 99, 'efficiency': 1, 'minCharge': 0}}}"),
                Statement::saving,
                1e-3,
                80 * 0.25,
                80 * 0.75);
    }

    @Test
    void withAMeteredBatteryTheSavingIsWhatItReallyGave() {
        var trial = new Trial().period(FLAT, -6, 1, 0, 4).period(FLAT, 0, 1, 5, -3);

        assertEach(
                trial.settle(
                        FREE
                                + ", 'battery': {'meter': 'd', 'model': {'capacityKwh': 4, 'maxKw': 99, 'efficiency': 1, 'minCharge': 0}}}"),
                Statement::saving,
                1e-3,
                64 * 0.25,
                64 * 0.75);
    }
}
