package org.commonwatt.billing.feeders;

import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;

/** The most that one connection can feed in before some customer's voltage is too high, by AC power flow. For one thread. */
final class InjectionLimit {
    private static final double TOLERANCE_WATTS = 1;
    private static final double USUAL_LIMIT = 1.1;

    private final Circuit circuit;
    private final NetworkBook.Version settings;
    private final PowerFlow flow;

    InjectionLimit(Circuit circuit, NetworkBook.Version settings) {
        this.circuit = circuit;
        this.settings = settings;
        flow = new PowerFlow(circuit);
    }

    /** {@code watts} is what each load draws besides; one that it does not name draws what the model says. */
    double kilowatts(Map<Integer, Double> watts, int load, double wantedKw) {
        for (int other = 0; other < circuit.network().loads().size(); other++) {
            flow.resetLoad(other, 1);
        }
        watts.forEach(this::draw);
        double besides = watts.getOrDefault(load, 0.0);
        double tooMuch = 1000 * wantedKw;
        if (holds(load, besides - tooMuch)) {
            return wantedKw;
        }
        double fine = 0;
        while (tooMuch - fine > TOLERANCE_WATTS) {
            double middle = (fine + tooMuch) / 2;
            if (holds(load, besides - middle)) {
                fine = middle;
            } else {
                tooMuch = middle;
            }
        }
        return fine / 1000;
    }

    private void draw(int load, double watts) {
        flow.setLoad(load, watts, Load.varsAt(Math.max(0, watts), settings.importPowerFactor()));
    }

    private boolean holds(int load, double watts) {
        draw(load, watts);
        return flow.solve() == PowerFlow.Outcome.CONVERGED
                && IntStream.range(0, circuit.portCount())
                        .allMatch(port -> flow.portVolts(port)
                                <= (settings.maxVolts() == null
                                        ? USUAL_LIMIT * circuit.loadAt(port).nominalVolts()
                                        : settings.maxVolts() / circuit.toCustomerLevel(port)));
    }
}
