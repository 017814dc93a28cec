package org.commonwatt.market.dso.delivery;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.Gauge;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.jspecify.annotations.Nullable;

/** How far the phases of all buses but the sources' stray from their voltage with no load, in percent of it (Herenčić, 2022). Plain Java. */
public final class VoltageIndicators {

    /** One is null where nothing counts towards it. */
    public record VoltageDeviation(
            @Schema(description = "The mean deviation, with its sign.") @Nullable
            Double biasPercent,

            @Nullable Double meanAbsolutePercent,

            @Schema(description = "The mean of the deviations upwards alone.") @Nullable
            Double meanAbovePercent,

            @Nullable Double meanBelowPercent,
            Map<String, Double> meanAbsolutePercentByPhase) {}

    /** A conductor with less is not energised. */
    private static final double LIVE_VOLTS = 20;

    private final Map<Circuit, List<List<Gauge>>> nodes = new HashMap<>();
    private final double[] absoluteByPhase = new double[3];
    private final long[] countByPhase = new long[3];
    private double above;
    private double below;
    private long countAbove;
    private long countBelow;

    /** The flow stands solved. */
    public void add(Circuit circuit, PowerFlow flow) {
        List<List<Gauge>> phases = nodes.computeIfAbsent(circuit, VoltageIndicators::nodesByPhase);
        for (int phase = 0; phase < phases.size(); phase++) {
            for (Gauge node : phases.get(phase)) {
                double percent = 100 * (flow.read(node) / node.rated() - 1);
                absoluteByPhase[phase] += Math.abs(percent);
                countByPhase[phase]++;
                // Rounding error is no deviation.
                if (percent > 1e-9) {
                    above += percent;
                    countAbove++;
                } else if (percent < -1e-9) {
                    below -= percent;
                    countBelow++;
                }
            }
        }
    }

    public VoltageDeviation result() {
        long count = Arrays.stream(countByPhase).sum();
        return new VoltageDeviation(
                mean(above - below, count),
                mean(above + below, count),
                mean(above, countAbove),
                mean(below, countBelow),
                new TreeMap<>(IntStream.range(0, 3)
                        .filter(phase -> countByPhase[phase] > 0)
                        .boxed()
                        .collect(toMap(
                                phase -> Conductor.PHASES.get(phase).name(),
                                phase -> absoluteByPhase[phase] / countByPhase[phase]))));
    }

    private static List<List<Gauge>> nodesByPhase(Circuit circuit) {
        Set<String> sources =
                circuit.network().all(Source.class).stream().map(Source::bus).collect(toSet());
        return circuit.network().ratingOnly()
                ? List.of()
                : Conductor.PHASES.stream()
                        .map(phase -> circuit.gauges().stream()
                                .filter(node -> node.kind() == Gauge.Kind.NODE_VOLTAGE
                                        && node.conductor() == phase
                                        && node.rated() > LIVE_VOLTS
                                        && !sources.contains(node.element()))
                                .toList())
                        .toList();
    }

    private static @Nullable Double mean(double sum, long count) {
        return count == 0 ? null : sum / count;
    }
}
