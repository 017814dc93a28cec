package org.commonwatt.market.core.heating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.commonwatt.assets.Investment;
import org.junit.jupiter.api.Test;

class HeatingTest {
    /** The room loses a tenth of its lead over the outside each hour, and a kWh lifts it by a degree. At 9 °C outside, holding 19 takes 1 kWh an hour. */
    private static final Building ROOM = new Building(
            List.of(List.of(0.9, 0.0, 0.0), List.of(0.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0)),
            List.of(1.0, 0.0, 0.0),
            List.of(0.1, 0.0, 0.0),
            null,
            null);

    /** From 22 °C it coasts to 20.7 and 19.53, takes 0.523 kWh, and then 1 kWh in each of 21 hours. */
    private static final double PUMP_KWH = 21.523;

    private static EnergyBalance day(Carrier carrier) {
        DoubleFunction<double[]> all =
                value -> DoubleStream.generate(() -> value).limit(24).toArray();
        return new HeatingProgramme(
                        new HeatingProgramme.Hours(
                                all.apply(5), all.apply(0), all.apply(0.3), all.apply(0.05), all.apply(9)),
                        2,
                        ROOM,
                        carrier)
                .solve(() -> {})
                .orElseThrow();
    }

    @Test
    void herencicsIndicators() {
        EnergyBalance.HeatingIndicators found = new EnergyBalance(1000, 200, 150, 50, 200, 200 * 0.29, 0, 0, 0)
                .indicators(0.6 * new Investment(1100.0, 22.0, 25.0).perYear(0.06), 0.21);

        assertThat(new double[] {found.potency(), found.selfSufficiency(), found.levelisedCost(), found.co2KgPerKwh()})
                .containsExactly(new double[] {0.40, 0.80, 0.12283, 0.042}, within(5e-6));
    }

    @Test
    void eachCarrierGivesTheSameWarmthAndBalances() {
        double heat = 2 * PUMP_KWH * 2.5;
        EnergyBalance pump = day(new Carrier.HeatPump(null));
        EnergyBalance gas = day(new Carrier.Gas(0.08, null, null, null));
        EnergyBalance hydrogen = day(new Carrier.Hydrogen(null, null, null, null, null, null));

        assertThat(pump.importKwh()).isCloseTo(120 + 2 * PUMP_KWH, within(1e-4));
        assertThat(gas.purchaseCost()).isCloseTo(120 * 0.3 + heat / 0.9 * 0.08, within(1e-4));
        assertThat(hydrogen.importKwh()).isCloseTo(120 + heat / 0.52 * (1 / 0.6 - 0.37), within(1e-3));
        assertThat(List.of(pump, gas, hydrogen)).allSatisfy(balance -> {
            assertThat(balance.discomfort()).isCloseTo(0, within(1e-6));
            assertThat(balance.missingKwh())
                    .isCloseTo(balance.consumedKwh() + balance.lossesKwh() + balance.excessKwh(), within(1e-4));
        });
    }
}
