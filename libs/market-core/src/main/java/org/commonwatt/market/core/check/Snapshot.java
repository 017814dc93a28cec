package org.commonwatt.market.core.check;

import java.util.Arrays;
import java.util.List;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;

/** A circuit with one period's positions on it, and non-members' load on the rest. For one thread. */
public final class Snapshot {

    private final Circuit circuit;
    private final PowerFlow flow;

    private final NetworkSettings settings;
    private final double varsPerWatt;

    /** As in {@link Loading}. */
    private final double[] voltAmperes;

    private List<Position> positions = List.of();
    private double[] watts = {};

    public Snapshot(Circuit circuit, NetworkSettings settings) {
        this.circuit = circuit;
        this.settings = settings;
        flow = new PowerFlow(circuit);
        varsPerWatt = Load.varsAt(1, settings.importPowerFactor());
        voltAmperes = new double[2 * circuit.network().loads().size()];
    }

    public Circuit circuit() {
        return circuit;
    }

    /** What every {@link Limit} reads. A search that has no positions, as for envelopes, sets its loads and solves it directly. */
    public PowerFlow flow() {
        return flow;
    }

    /** Returns whether the power flow converged, as the other ways to solve do. */
    boolean solve(List<Position> planned) {
        positions = planned;
        double mean = settings.nonMemberLoad() == NetworkSettings.NonMemberLoad.MODEL
                ? Double.NaN
                : settings.nonMemberLoadScale()
                        * planned.stream()
                                .mapToDouble(Position::watts)
                                .filter(power -> power > 0)
                                .average()
                                .orElse(0);
        for (int load = 0; load < voltAmperes.length / 2; load++) {
            voltAmperes[2 * load] = circuit.network().loads().get(load).generator() ? Double.NaN : mean;
            voltAmperes[2 * load + 1] = voltAmperes[2 * load] * varsPerWatt;
        }
        return solveWith(planned.stream().mapToDouble(Position::watts).toArray());
    }

    /** With other powers at the same positions. */
    boolean solveWith(double[] own) {
        return solveWith(own, new double[own.length]);
    }

    /** What is {@code called} from a reserve comes on top, at unity power factor. */
    boolean solveWith(double[] own, double[] called) {
        watts = new double[own.length];
        Arrays.setAll(watts, i -> own[i] + called[i]);
        for (Position position : positions) {
            Arrays.fill(voltAmperes, 2 * position.load(), 2 * position.load() + 2, 0);
        }
        for (int i = 0; i < watts.length; i++) {
            voltAmperes[2 * positions.get(i).load()] += watts[i];
            voltAmperes[2 * positions.get(i).load() + 1] += Math.max(0, own[i]) * varsPerWatt;
        }
        return solve();
    }

    boolean solve(Loading loading) {
        positions = List.of();
        Arrays.setAll(voltAmperes, i -> loading.voltAmperes()[i]);
        return solve();
    }

    List<Position> positions() {
        return positions;
    }

    double watts(int position) {
        return watts[position];
    }

    Loading loading() {
        float[] values = new float[voltAmperes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) voltAmperes[i];
        }
        return new Loading(values);
    }

    private boolean solve() {
        for (int load = 0; load < voltAmperes.length / 2; load++) {
            if (Double.isNaN(voltAmperes[2 * load])) {
                flow.resetLoad(load, settings.scaleOf(circuit.network().loads().get(load)));
            } else {
                flow.setLoad(load, voltAmperes[2 * load], voltAmperes[2 * load + 1]);
            }
        }
        return flow.solve() == PowerFlow.Outcome.CONVERGED;
    }
}
