package org.commonwatt.market.core.forecast;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.kernel.PeriodRange;
import org.ojalgo.ann.ArtificialNeuralNetwork;
import org.ojalgo.ann.NetworkInvoker;
import org.ojalgo.ann.NetworkTrainer;
import org.ojalgo.array.ArrayR064;

/**
 * The neural network of Paladin et al. (2021): from a day's 24 irradiances, 24 temperatures and its season, through 12 hidden neurons, to its 24 outputs as fractions
 * of the peak.
 *
 * @param weights layer by layer and neuron by neuron, each neuron's bias before its weights, so that a stored one needs no particular library
 * @param dayOffsetSeconds days begin at midnight at this offset from UTC all year
 */
public record SolarNetwork(List<Double> weights, int dayOffsetSeconds) {

    public static final int LEAST_DAYS = 60;

    private static final int HOURS = 24;
    private static final int[] LAYERS = {2 * HOURS + 1, 12, HOURS};
    private static final int EPOCHS = 400;

    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    private record Day(double[] inputs, double[] outputs) {}

    /**
     * The same data always give the same network. Empty with too few whole days.
     *
     * @param hours from a midnight at the offset
     * @param made in each of them
     */
    public static Optional<SolarNetwork> train(PeriodRange hours, double[] made, Weather weather, ZoneOffset offset) {
        double peak = Arrays.stream(made).filter(kw -> !Double.isNaN(kw)).max().orElse(0);
        List<Day> days = IntStream.range(0, hours.count() / HOURS)
                .mapToObj(day -> new Day(
                        inputs(hours.startOf(day * HOURS), weather, offset),
                        Arrays.stream(made, day * HOURS, (day + 1) * HOURS)
                                .map(kw -> kw / peak)
                                .toArray()))
                .filter(day -> !Double.isNaN(Arrays.stream(day.inputs()).sum()
                        + Arrays.stream(day.outputs()).sum()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (days.size() < LEAST_DAYS) {
            return Optional.empty();
        }
        Random random = new Random(1);
        ArtificialNeuralNetwork network = build(() -> 0.1 * random.nextGaussian());
        NetworkTrainer trainer = network.newTrainer()
                .error(ArtificialNeuralNetwork.Error.HALF_SQUARED_DIFFERENCE)
                .ridge(1e-4);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            trainer.rate(0.04 * (1 - epoch / (double) EPOCHS));
            Collections.shuffle(days, random);
            days.forEach(day -> trainer.train(ArrayR064.wrap(day.inputs()), ArrayR064.wrap(day.outputs())));
        }
        List<Double> weights = new ArrayList<>();
        forEachWeight((layer, input, output) ->
                weights.add(input < 0 ? network.getBias(layer, output) : network.getWeight(layer, input, output)));
        return Optional.of(new SolarNetwork(weights, offset.getTotalSeconds()));
    }

    /** For each period, that of its hour. */
    public double[] over(PeriodRange range, Weather weather) {
        ZoneOffset offset = ZoneOffset.ofTotalSeconds(dayOffsetSeconds);
        NetworkInvoker invoker = build(weights.iterator()::next).newInvoker();
        Map<LocalDate, double[]> days = new HashMap<>();
        return IntStream.range(0, range.count())
                .mapToObj(i -> range.startOf(i).atOffset(offset))
                .mapToDouble(time -> days.computeIfAbsent(
                                time.toLocalDate(),
                                day -> invoker.invoke(ArrayR064.wrap(
                                                inputs(day.atStartOfDay().toInstant(offset), weather, offset)))
                                        .toRawCopy1D())[time.getHour()])
                .map(fraction -> Math.max(0, Math.min(1, fraction)))
                .toArray();
    }

    static double season(int dayOfYear) {
        return (Math.sin(2 * Math.PI * (dayOfYear - 91.25) / 365) + 1) / 2;
    }

    private static double[] inputs(Instant midnight, Weather weather, ZoneOffset offset) {
        PeriodRange day = new PeriodRange(midnight, Duration.ofHours(1), HOURS);
        return Stream.of(
                        Arrays.stream(weather.over(Weather.Quantity.IRRADIANCE, day))
                                .map(irradiance -> irradiance / 1000),
                        Arrays.stream(weather.over(Weather.Quantity.TEMPERATURE, day))
                                .map(celsius -> (celsius - 15) / 100),
                        DoubleStream.of(season(midnight.atOffset(offset).getDayOfYear()) - 0.5))
                .flatMapToDouble(part -> part)
                .toArray();
    }

    private static ArtificialNeuralNetwork build(DoubleSupplier values) {
        // The library otherwise prints a notice about the machine.
        System.setProperty("shut.up.ojAlgo", "true");
        ArtificialNeuralNetwork network = ArtificialNeuralNetwork.builder(LAYERS[0])
                .layer(LAYERS[1], ArtificialNeuralNetwork.Activator.TANH)
                .layer(LAYERS[2], ArtificialNeuralNetwork.Activator.IDENTITY)
                .get();
        NetworkTrainer setter = network.newTrainer();
        forEachWeight((layer, input, output) -> {
            if (input < 0) {
                setter.bias(layer, output, values.getAsDouble());
            } else {
                setter.weight(layer, input, output, values.getAsDouble());
            }
        });
        return network;
    }

    /** The input of a bias is -1. */
    private interface WeightVisitor {
        void visit(int layer, int input, int output);
    }

    private static void forEachWeight(WeightVisitor visitor) {
        for (int layer = 0; layer + 1 < LAYERS.length; layer++) {
            for (int output = 0; output < LAYERS[layer + 1]; output++) {
                for (int input = -1; input < LAYERS[layer]; input++) {
                    visitor.visit(layer, input, output);
                }
            }
        }
    }
}
