package org.commonwatt.market.check;

import java.util.List;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;

/** Checks the positions of one period after another on one network. For one thread. */
public final class NetworkCheck {
    private final Circuit circuit;
    private final NetworkSettings settings;
    private final VoltageBand band;
    private final PowerFlow flow;

    public NetworkCheck(Circuit circuit, NetworkSettings settings) {
        this.circuit = circuit;
        this.settings = settings;
        this.band = VoltageBand.of(circuit, settings);
        this.flow = new PowerFlow(circuit);
    }

    /** The positions are in order of load. A load without one draws what the model says. */
    public NetworkVerdict check(List<Position> positions) {
        if (positions.isEmpty()) {
            return new NetworkVerdict.Undetermined(
                    "No connection of this network has a reading, a forecast or an order.");
        }
        for (int load = 0; load < circuit.network().loads().size(); load++) {
            flow.resetLoad(load);
        }
        for (Position position : positions) {
            flow.setLoad(
                    position.load(),
                    position.watts(),
                    Load.varsAt(Math.max(0, position.watts()), settings.importPowerFactor()));
        }
        if (flow.solve() == PowerFlow.Outcome.DIVERGED) {
            return new NetworkVerdict.Undetermined(
                    "The power flow did not converge: the positions are probably far beyond what the network can carry.");
        }
        double[] planned = flow.portVolts();
        if (band.headroom(planned) >= 0) {
            return new NetworkVerdict.WithinLimits(NetworkVerdict.Voltages.of(planned));
        }
        List<Position> exporters =
                positions.stream().filter(Position::canBeCurtailed).toList();
        Remedy.Plan plan = new Remedy(flow, settings.curtailment().groups(exporters)).find(band, planned);
        return new NetworkVerdict.Constrained(
                band.headroom(plan.volts()) >= 0,
                NetworkVerdict.Voltages.of(planned),
                NetworkVerdict.Voltages.of(plan.volts()),
                circuit.loadAt(band.worstPort(plan.volts())).id(),
                plan.limits());
    }
}
