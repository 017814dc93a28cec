package org.commonwatt.market.check;

import java.util.stream.IntStream;
import org.commonwatt.powerflow.solver.Circuit;
import org.jspecify.annotations.Nullable;

/** The lowest and highest voltage allowed at each port of a circuit. */
final class VoltageBand {
    /** EN 50160. */
    private static final int DEFAULT_PERCENT = 10;

    /** Room for the remedy's own margin where a limit has been moved to what can be reached. */
    private static final double SLACK_VOLTS = 0.05;

    private final double[] lowest;
    private final double[] highest;

    private VoltageBand(double[] lowest, double[] highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    static VoltageBand of(Circuit circuit, NetworkSettings settings) {
        return new VoltageBand(
                limits(circuit, settings.minVolts(), 100 - DEFAULT_PERCENT),
                limits(circuit, settings.maxVolts(), 100 + DEFAULT_PERCENT));
    }

    double lowest(int port) {
        return lowest[port];
    }

    double highest(int port) {
        return highest[port];
    }

    /** The port that is furthest outside the band, or else nearest to its edge. */
    int worstPort(double[] volts) {
        int worst = 0;
        for (int port = 1; port < volts.length; port++) {
            if (headroom(volts, port) < headroom(volts, worst)) {
                worst = port;
            }
        }
        return worst;
    }

    /** Negative when a voltage is outside the band. */
    double headroom(double[] volts) {
        return headroom(volts, worstPort(volts));
    }

    /** This band, widened where it asks for more than giving up all export can bring. */
    VoltageBand reachable(double[] asPlanned, double[] withoutExport) {
        return new VoltageBand(
                IntStream.range(0, lowest.length)
                        .mapToDouble(port ->
                                Math.min(lowest[port], Math.min(asPlanned[port], withoutExport[port]) - SLACK_VOLTS))
                        .toArray(),
                IntStream.range(0, highest.length)
                        .mapToDouble(port -> Math.max(highest[port], withoutExport[port] + SLACK_VOLTS))
                        .toArray());
    }

    private double headroom(double[] volts, int port) {
        return Math.min(volts[port] - lowest[port], highest[port] - volts[port]);
    }

    private static double[] limits(Circuit circuit, @Nullable Double given, int percentOfNominal) {
        return IntStream.range(0, circuit.portCount())
                .mapToDouble(
                        port -> given != null ? given : circuit.loadAt(port).nominalVolts() * percentOfNominal / 100)
                .toArray();
    }
}
