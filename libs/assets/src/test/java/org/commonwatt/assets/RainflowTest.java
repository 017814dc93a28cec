package org.commonwatt.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RainflowTest {

    private static final CycleLife LIFE = new CycleLife(IntStream.rangeClosed(1, 10)
            .mapToObj(tenths -> new CycleLife.CyclesAtDepth(tenths / 10.0, 2000 * Math.pow(8.0 / tenths, 2)))
            .toList());

    private static double wear(Rainflow rainflow) {
        return rainflow.cycles().stream()
                .mapToDouble(cycle -> 2 * cycle.count() * LIFE.wear(cycle.shallowest(), cycle.deepest()))
                .sum();
    }

    @Test
    void countsNorbusCycles() {
        var rainflow = new Rainflow();
        DoubleStream.of(0, 0.3, 0.6, 0.6, 0.2, 0.4, 0, 0.8, 0.3).forEach(rainflow::add);

        assertThat(rainflow.cycles())
                .containsExactlyInAnyOrder(
                        new Rainflow.Cycle(0.2, 0.4, 1),
                        new Rainflow.Cycle(0, 0.6, 0.5),
                        new Rainflow.Cycle(0, 0.6, 0.5),
                        new Rainflow.Cycle(0, 0.8, 0.5),
                        new Rainflow.Cycle(0.3, 0.8, 0.5));
        assertThat(wear(rainflow)).isCloseTo(8.3984375e-4, within(1e-12));
    }

    @Test
    void agreesWithAddingUpEachStep() {
        double[] depths = new Random(3).doubles(2000).toArray();
        var rainflow = new Rainflow();
        Arrays.stream(depths).forEach(rainflow::add);

        assertThat(wear(rainflow))
                .isCloseTo(
                        IntStream.range(1, depths.length)
                                .mapToDouble(i -> LIFE.wear(depths[i - 1], depths[i]))
                                .sum(),
                        within(1e-12));
    }
}
