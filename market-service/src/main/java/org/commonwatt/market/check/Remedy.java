package org.commonwatt.market.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest curtailment that brings voltages into a band: a linear programme on the AC solution's
 * sensitivities, checked by AC power flow, and repeated from there until it holds and wastes nothing.
 */
final class Remedy {
    private static final int MAX_ROUNDS = 12;

    /** The programme aims this far inside the band, so that the AC answer falls inside too. */
    private static final double MARGIN_VOLTS = 0.001;

    /** A plan this near to the band's edge has nothing worth gaining. */
    private static final double TIGHT_VOLTS = 0.01;

    /** Export limits and their voltages by AC power flow. {@code cuts} is the fraction that each group really loses. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and made thousands of times a second.
    record Plan(List<NetworkVerdict.ExportLimit> limits, double[] volts, double[] cuts, double cost) {}

    private final PowerFlow flow;
    private final List<List<Position>> groups;
    private final double[] costs;

    Remedy(PowerFlow flow, List<List<Position>> groups) {
        this.flow = flow;
        this.groups = groups.stream().filter(group -> !group.isEmpty()).toList();
        this.costs = this.groups.stream()
                .mapToDouble(group -> group.stream()
                        .mapToDouble(position -> -position.watts() * position.curtailmentCost())
                        .sum())
                .toArray();
    }

    /** Where nothing reaches the band, the plan goes as far as curtailment can. The flow must stand solved as planned. */
    Plan find(VoltageBand band, double[] planned) {
        Plan untouched = new Plan(List.of(), planned, new double[groups.size()], 0);
        Plan cure = search(band, untouched);
        if (cure != null) {
            return cure;
        }
        Plan noExport =
                apply(DoubleStream.generate(() -> 1).limit(groups.size()).toArray());
        if (noExport == null) {
            return untouched;
        }
        VoltageBand reachable = band.reachable(planned, noExport.volts());
        return reachable.headroom(planned) >= 0 ? untouched : requireNonNullElse(search(reachable, noExport), noExport);
    }

    private @Nullable Plan search(VoltageBand band, Plan start) {
        Plan best = null;
        Plan current = start;
        double margin = MARGIN_VOLTS;
        for (int round = 0; round < MAX_ROUNDS && !groups.isEmpty(); round++) {
            double[] cuts = programme(band, current, margin).solve();
            current = cuts == null ? null : apply(cuts);
            if (current == null) {
                break;
            }
            double headroom = band.headroom(current.volts());
            if (headroom >= 0 && (best == null || current.cost() < best.cost())) {
                best = current;
            }
            if (headroom >= 0 && headroom < margin + TIGHT_VOLTS) {
                break;
            }
            if (headroom < 0 && round > 0) {
                // By now the miss comes from rounding to whole watts, and would repeat.
                margin *= 2;
            }
        }
        return best;
    }

    /** Linearised at the plan that the flow stands solved for. */
    private LinearProgramme programme(VoltageBand band, Plan at, double margin) {
        int ports = at.volts().length;
        double[][] voltsPerCut = new double[ports][groups.size()];
        for (int group = 0; group < groups.size(); group++) {
            for (Position exporter : groups.get(group)) {
                double[] perWatt = flow.voltsPerWatt(exporter.load());
                for (int port = 0; port < ports; port++) {
                    voltsPerCut[port][group] -= perWatt[port] * exporter.watts();
                }
            }
        }
        LinearProgramme programme = new LinearProgramme(costs);
        for (int port = 0; port < ports; port++) {
            double uncut = at.volts()[port];
            for (int group = 0; group < groups.size(); group++) {
                uncut -= voltsPerCut[port][group] * at.cuts()[group];
            }
            programme.require(
                    band.lowest(port) + margin - uncut, voltsPerCut[port], band.highest(port) - margin - uncut);
        }
        return programme;
    }

    /** Limits are whole watts, rounded down, and it is those that are checked. */
    private @Nullable Plan apply(double[] wanted) {
        List<NetworkVerdict.ExportLimit> limits = new ArrayList<>();
        double[] cuts = new double[groups.size()];
        double cost = 0;
        for (int group = 0; group < groups.size(); group++) {
            double planned = 0;
            double lost = 0;
            for (Position exporter : groups.get(group)) {
                double export = -exporter.watts();
                planned += export;
                if (wanted[group] > 1e-9) {
                    long limit = (long) Math.max(0, export * (1 - wanted[group]));
                    limits.add(new NetworkVerdict.ExportLimit(exporter.load(), limit));
                    lost += export - limit;
                    export = (double) limit;
                }
                flow.setLoad(exporter.load(), -export, 0);
            }
            cuts[group] = lost / planned;
            cost += cuts[group] * costs[group];
        }
        return flow.solve() == PowerFlow.Outcome.CONVERGED ? new Plan(limits, flow.portVolts(), cuts, cost) : null;
    }
}
