package org.commonwatt.market.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.jspecify.annotations.Nullable;

/** One owner's bill for every size of its generators and its battery on a grid, with the battery run by the rule (Norbu, 2023). Plain Java. */
final class Sweep {
    /** What the owner draws in each period, less what it already makes, and its prices. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Owner(double[] netKwh, double[] importPrices, double[] exportPrices, double hours) {}

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Generator(double[] kwhPerKw, double maxKw) {}

    /** {@code model} gives the battery's proportions at any size. */
    record Store(Battery model, CycleLife life, double maxKwh) {}

    /** The rule knows nothing of prices, so a point holds at any multiple of them. {@code wear} is the part of the battery's cycle life that was used. */
    record Point(List<Double> kw, double batteryKwh, double importCost, double exportIncome, double wear) {}

    private Sweep() {}

    /** Each size goes from nothing to its most in so many steps. */
    static List<Point> of(
            Owner owner, List<Generator> generators, @Nullable Store store, int steps, DoubleConsumer progress) {
        List<List<Double>> mixes = List.of(List.of());
        for (Generator generator : generators) {
            mixes = mixes.stream()
                    .flatMap(mix -> IntStream.rangeClosed(0, steps)
                            .mapToObj(step -> Stream.concat(mix.stream(), Stream.of(generator.maxKw() * step / steps))
                                    .toList()))
                    .toList();
        }
        List<Point> points = new ArrayList<>();
        for (int done = 0; done < mixes.size(); done++) {
            List<Double> mix = mixes.get(done);
            double[] net = owner.netKwh().clone();
            for (int kind = 0; kind < mix.size(); kind++) {
                double kw = mix.get(kind);
                double[] output = generators.get(kind).kwhPerKw();
                Arrays.setAll(net, t -> net[t] - kw * output[t]);
            }
            for (int step = 0; step <= (store == null ? 0 : steps); step++) {
                points.add(simulate(owner, mix, net, store, store == null ? 0 : store.maxKwh() * step / steps));
            }
            progress.accept((done + 1.0) / mixes.size());
        }
        return points;
    }

    private static Point simulate(
            Owner owner, List<Double> mix, double[] net, @Nullable Store store, double batteryKwh) {
        Battery battery = store == null || batteryKwh < Battery.LEAST_KWH
                ? null
                : store.model().withCapacity(batteryKwh);
        double stored = battery == null ? 0 : battery.startingKwh();
        double cost = 0;
        double income = 0;

        double wear = 0;
        for (int t = 0; t < net.length; t++) {
            double kwh = net[t];
            if (battery != null && store != null) {
                double output = battery.output(stored, kwh, owner.hours());
                if (output != 0) {
                    double after = battery.storedAfter(stored, output);
                    wear += store.life().wear(1 - stored / batteryKwh, 1 - after / batteryKwh);
                    stored = after;
                    kwh -= output;
                }
            }
            if (kwh > 0) {
                cost += kwh * owner.importPrices()[t];

            } else {
                income -= kwh * owner.exportPrices()[t];
            }
        }
        return new Point(mix, batteryKwh, cost, income, wear);
    }
}
