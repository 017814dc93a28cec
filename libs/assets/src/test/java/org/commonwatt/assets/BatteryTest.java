package org.commonwatt.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The worked examples of Norbu (2023). */
class BatteryTest {
    @Test
    void followsNeedWithinItsPowerAndCharge() {
        var battery = new Battery(4, null, null, null, null, null, 1.0);
        double[][] generationDemandPowerStored = {
            {0, 3, 2, 2.8235}, {0, 2, 2, 1.6471}, {0, 2, 1.44, 0.8}, {4, 1, -2, 1.65}, {1.5, 0.5, -1, 2.075}
        };
        double stored = battery.startingKwh();

        for (double[] row : generationDemandPowerStored) {
            double output = battery.output(stored, (row[1] - row[0]) / 2, 0.5);
            stored = battery.storedAfter(stored, output);
            assertThat(new double[] {2 * output, stored}).containsExactly(new double[] {row[2], row[3]}, within(1e-4));
        }
    }

    @Test
    void wearsAsRainflowCountingSays() {
        var life = new CycleLife(DoubleStream.of(0.2, 0.3, 0.4, 0.6, 0.8)
                .mapToObj(depth -> new CycleLife.CyclesAtDepth(depth, 2000 * Math.pow(0.8 / depth, 2)))
                .toList());
        double[] depths = {0, 0.6, 0.2, 0.4, 0, 0.8, 0.3};

        assertThat(IntStream.range(1, depths.length)
                        .mapToDouble(i -> life.wear(depths[i - 1], depths[i]))
                        .sum())
                .isCloseTo(8.3984375e-4, within(1e-15));
    }
}
