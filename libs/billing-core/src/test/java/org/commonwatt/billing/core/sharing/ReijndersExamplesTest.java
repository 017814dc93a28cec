package org.commonwatt.billing.core.sharing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.billing.core.sharing.Trial.assertEach;
import static org.commonwatt.billing.core.sharing.Trial.assertTotals;
import static org.commonwatt.billing.core.sharing.Trial.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reijnders (2023). The bands' examples are for quarter-hours, so a half-hour at the same power costs twice as much. */
class ReijndersExamplesTest {
    private static final Rates FREE = Rates.flat(Price.ZERO, Price.ZERO);
    private static final String BANDS =
            "{'type': 'community-network-tariff', 'breakpointsKw': [-43.75, -25, 0, 18.75, 31.25], 'prices': [-0.25, -0.05, 0, 0.01, 0.05, 0.25], 'costRule': '%s'}";

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "-50,0.625,3.125",
        "-30,0.0625,0.375",
        "-25,0,0.3125",
        "-10,0,0",
        "10,0.025,0.025",
        "25,0.125,0.3125",
        "31.25,0.203125,0.390625",
        "31.26,0.20375,1.95375",
        "40,0.75,2.5"
    })
    void theCostOfEachLoad(double kw, double bracket, double allUnits) {
        var trial = new Trial().period(FREE, kw / 2);

        assertThat(trial.settle(BANDS.formatted("bracket"))
                        .unroundedTotal()
                        .amount()
                        .doubleValue())
                .isCloseTo(2 * bracket, within(1e-8));
        assertThat(trial.settle(BANDS.formatted("all-units"))
                        .unroundedTotal()
                        .amount()
                        .doubleValue())
                .isCloseTo(2 * allUnits, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"bracket,0.775,0.25", "all-units,2.525,0.625"})
    void aHalfHourHidesThePeakOfItsQuarters(String rule, double byQuarters, double asOne) {
        assertTotals(
                new Trial(15).period(FREE, 40 / 4.0).period(FREE, 10 / 4.0).settle(BANDS.formatted(rule)),
                1e-9,
                byQuarters);
        assertTotals(new Trial().period(FREE, 50 / 4.0).settle(BANDS.formatted(rule)), 1e-9, asOne);
    }

    @Test
    void everyonePaysOnePriceOnTheirSignedEnergyInPlaceOfTheirUsualFee() {
        var trial = new Trial()
                .period(
                        new Rates(
                                Price.ZERO,
                                Price.ZERO,
                                read("{'distributionFee': 0.05}", Charges.class),
                                ExportRule.PRICE,
                                BigDecimal.ZERO),
                        12,
                        10,
                        -2);

        assertTotals(trial.settle(BANDS.formatted("bracket")), 1e-9, 0.9, 0.75, -0.15);
        assertTotals(trial.settle(BANDS.formatted("all-units")), 1e-9, 3, 2.5, -0.5);
        assertEach(trial.settle(BANDS.formatted("bracket")), Statement::totalWithoutSharing, 1e-9, 0.6, 0.5, 0);
    }

    @Test
    void neighbourhoodNetMetering() {
        Rates cents = Rates.flat(Price.of("23"), Price.of("18"));
        var method = new NeighbourhoodNetMetering(Price.of("20.5"));

        assertTotals(new Trial().period(cents, 3, 1, -2).settle(method), 1e-9, 65.25, 21.75, -41);
        assertTotals(new Trial().period(cents, 1, -3, -1).settle(method), 1e-9, 20.5, -55.875, -18.625);
    }

    @ParameterizedTest
    @CsvSource({
        "LINEAR,3 3 3,42 42 42",
        "LINEAR,3 -9 0,-40.5 121.5 0",
        "LINEAR,3 6 9,69 138 207",
        "LINEAR,3 -3 0,4.5 4.5 0",
        "QUADRATIC,3 3 3,42 42 42",
        "QUADRATIC,3 -9 0,8.1 72.9 0",
        "QUADRATIC,3 6 9,29.571 118.286 266.143",
        "SHAPLEY,3 3 3,54 45 27",
        "SHAPLEY,3 -9 0,-27 108 0",
        "SHAPLEY,3 6 9,90 162 162",
        "AVERAGE_LOCATION,3 3 3,42 42 42",
        "AVERAGE_LOCATION,3 -9 0,-13.5 94.5 0",
        "AVERAGE_LOCATION,3 6 9,62.581 134.791 216.628",
        "APPROXIMATE_AVERAGE_LOCATION,3 3 3,42 42 42",
        "APPROXIMATE_AVERAGE_LOCATION,3 -9 0,-24.3 105.3 0",
        "APPROXIMATE_AVERAGE_LOCATION,3 6 9,61.976 128.910 223.114"
    })
    void lossesOnAChain(LossAttribution attribution, String kw, String expected) {
        var chain = IntStream.rangeClosed(1, 3)
                .mapToObj(carried ->
                        new Feeders.Cable(1, IntStream.range(0, carried).toArray()))
                .toList();

        assertThat(attribution.split(numbers(kw), chain)).containsExactly(numbers(expected), within(0.0005));
    }

    @Test
    void lossesOnATree() {
        var tree = List.of(
                new Feeders.Cable(1, new int[] {0}),
                new Feeders.Cable(2, new int[] {1}),
                new Feeders.Cable(1, new int[] {0, 1, 2}));

        assertThat(LossAttribution.SHAPLEY.split(numbers("2 -1 3"), tree))
                .containsExactly(numbers("12 -2 12"), within(1e-9));
        assertThat(LossAttribution.AVERAGE_LOCATION.split(numbers("2 -1 3"), tree))
                .containsExactly(numbers("8.8 -2.2 15.4"), within(1e-9));
    }
}
