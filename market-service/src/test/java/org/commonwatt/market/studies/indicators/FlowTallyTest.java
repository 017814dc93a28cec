package org.commonwatt.market.studies.indicators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.kernel.SettlementPeriod;
import org.junit.jupiter.api.Test;

class FlowTallyTest {
    private static Indicators longsExample(double... chargedKw) {
        FlowTally tally = new FlowTally(LoadBands.pilotFor(5), ZoneOffset.UTC);
        double[] load = {1, 1, 2, 4};
        double[] generation = {4, 3, 1, 0};
        for (int t = 0; t < 4; t++) {
            tally.add(
                    new SettlementPeriod(Instant.ofEpochSecond(1800L * t), Duration.ofMinutes(30)),
                    load[t] / 2,
                    generation[t] / 2,
                    chargedKw[t] / 2);
        }
        return tally.result(0.2);
    }

    @Test
    void aBatteryLiftsBothRatiosAsInLongsExample() {
        Indicators idle = longsExample(0, 0, 0, 0);
        Indicators planned = longsExample(3, 2, -1, -3.05);

        assertThat(List.of(
                        idle.selfConsumption(),
                        idle.selfSufficiency(),
                        idle.peakImportKw(),
                        idle.peakExportKw(),
                        idle.co2Kg()))
                .containsExactly(0.375, 0.375, 4.0, 3.0, 0.5);
        assertThat(idle.bands()).extracting(Indicators.BandOccupancy::periods).containsExactly(0, 1, 1, 1, 0, 1);
        assertThat(idle.flow().gini()).isNull();
        assertThat(planned.selfConsumption()).isEqualTo(1);
        assertThat(planned.selfSufficiency()).isCloseTo(0.881, within(5e-4));
    }

    @Test
    void chargingFromTheGridIsNotSelfConsumption() {
        assertThat(longsExample(0, 0, 0, 5).selfConsumption()).isEqualTo(0.375);
    }
}
