package org.commonwatt.benchmarks;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.assets.Battery;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.market.core.dispatch.BandedSteering;
import org.commonwatt.market.core.dispatch.CentralFlattening;
import org.commonwatt.market.core.dispatch.Control;
import org.commonwatt.market.core.dispatch.Coordinated;
import org.commonwatt.market.core.dispatch.HouseholdCost;
import org.commonwatt.market.core.dispatch.LocalFlattening;
import org.commonwatt.market.core.dispatch.Situation;
import org.commonwatt.market.core.dispatch.Timetable;
import org.commonwatt.market.core.dispatch.TwoStage;

/** A day of half-hours for 100 batteries that all differ, in a generated community of 200 homes on a price that changes each period. */
final class PlanBenchmark implements Benchmarks.Benchmark {

    private static final int PERIODS = 48;
    private static final int BATTERIES = 100;

    @Override
    public void run(Setup setup, Report report) {
        LoadBands bands = new LoadBands(
                LoadBands.PILOT.breakpointsKw().stream()
                        .map(kw -> kw.multiply(BigDecimal.valueOf(4)))
                        .toList(),
                LoadBands.PILOT.prices());
        for (Control control : List.of(
                new TwoStage(null),
                new HouseholdCost(),
                new Coordinated(150.0),
                new CentralFlattening(),
                new LocalFlattening(),
                new BandedSteering(bands))) {
            double[] seconds = IntStream.range(0, 3)
                    .mapToDouble(seed -> time(control, situation(new Random(seed))))
                    .sorted()
                    .toArray();
            report.atMost(
                    "A 24-hour plan for 100 batteries, by " + control.getClass().getSimpleName(), seconds[1], 1, "s");
        }
    }

    private static double time(Control control, Situation situation) {
        long start = System.nanoTime();
        if (!(control.plan(situation, Duration.ofMinutes(1)) instanceof Control.Plan.Schedule)) {
            throw new IllegalStateException(control + " found no plan");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static Situation situation(Random random) {
        double[] prices =
                each(t -> 0.22 + 0.1 * Math.sin(2 * Math.PI * (t - 24) / PERIODS) + 0.02 * random.nextDouble());
        Function<double[], Situation.Flow> flow = kw -> new Situation.Flow(
                kw, prices, each(t -> 0.05), each(t -> Double.POSITIVE_INFINITY), each(t -> Double.POSITIVE_INFINITY));
        List<double[]> homes = IntStream.range(0, 2 * BATTERIES)
                .mapToObj(home -> {
                    double peak = home < BATTERIES ? random.nextDouble(3, 6) : 0;
                    return each(t -> random.nextDouble(0.1, t > 33 && t < 44 ? 1.8 : 0.6)
                            - peak * Math.max(0, Math.cos(Math.PI * Math.min(0.5, Math.abs(t - 25) / 26.0))));
                })
                .toList();
        return new Situation(
                0.5,
                homes.stream()
                        .limit(BATTERIES)
                        .map(home -> {
                            Battery battery = new Battery(
                                    random.nextDouble(4, 14),
                                    random.nextDouble(2, 5),
                                    null,
                                    random.nextDouble(0.9, 0.97),
                                    0.1,
                                    1.0,
                                    random.nextDouble(0.1, 0.6));
                            return new Situation.Site(
                                    flow.apply(home),
                                    each(t -> 0.02),
                                    List.of(new Situation.Store(
                                            battery, battery.startingKwh(), Timetable.free(PERIODS), 0.01)));
                        })
                        .toList(),
                flow.apply(each(t -> homes.stream().mapToDouble(home -> home[t]).sum())),
                true);
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, PERIODS).mapToDouble(value).toArray();
    }
}
