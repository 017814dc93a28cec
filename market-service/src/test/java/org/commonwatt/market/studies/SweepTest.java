package org.commonwatt.market.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.assets.Investment;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static double[] year(double... day) {
        return IntStream.range(0, 365 * day.length)
                .mapToDouble(t -> day[t % day.length])
                .toArray();
    }

    private static List<Sweep.Point> sweep(double[] yield, double maxKw, Sweep.Store store) {
        return Sweep.of(
                new Sweep.Owner(year(3, 3, 3, 3), year(0.16, 0.16, 0.16, 0.16), year(0, 0, 0, 0), 6),
                List.of(new Sweep.Generator(year(yield), maxKw)),
                store,
                4,
                share -> {});
    }

    private static Appraisal appraisal(double perKw, double perKwh) {
        return new Appraisal(
                List.of(new Investment(perKw, null, null)), new Investment(perKwh, null, null), 1, 0, 1, 1);
    }

    private static Sweep.Store ideal(double maxKwh, CycleLife.CyclesAtDepth... life) {
        return new Sweep.Store(new Battery(1, null, null, 1.0, 0.0, null, null), new CycleLife(List.of(life)), maxKwh);
    }

    @Test
    void norbusSizingExample() {
        List<Sweep.Point> points = sweep(new double[] {0, 1, 1.5, 0.25}, 4, null);
        Appraisal appraisal = appraisal(1100, 0);

        assertThat(IntStream.of(0, 2, 3, 4)
                        .mapToDouble(kw -> appraisal.cost(points.get(kw)))
                        .toArray())
                .containsExactly(new double[] {700.80, 489.60, 471.60, 512.00}, within(1e-6));
        assertThat(appraisal.twoStage(points).kw()).containsExactly(3.0);
    }

    /** Alone, panels pay up to 3 kW, and then a battery has nothing to store. Together, 12 kW and 9 kWh meet all demand. */
    @Test
    void theJointSearchFindsWhatTwoStagesMiss() {
        List<Sweep.Point> points = sweep(new double[] {1, 0, 0, 0}, 12, ideal(12));
        Appraisal appraisal = appraisal(400, 100);

        assertThat(appraisal.twoStage(points))
                .extracting(Sweep.Point::kw, Sweep.Point::batteryKwh)
                .containsExactly(List.of(3.0), 0.0);
        assertThat(appraisal.cost(appraisal.joint(points))).isCloseTo(12 * 20 + 9 * 5, within(1e-6));
    }

    @Test
    void aBatteryThatCyclesDailyIsWrittenOffByItsWear() {
        Sweep.Point full = sweep(new double[] {1, 0, 0, 0}, 12, ideal(9, new CycleLife.CyclesAtDepth(1, 730)))
                .get(24);

        assertThat(appraisal(0, 100).assetCost(full)).isCloseTo(900 / 2.0, within(1e-6));
    }
}
