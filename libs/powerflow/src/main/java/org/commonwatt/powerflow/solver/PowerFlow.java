package org.commonwatt.powerflow.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Node;

/**
 * One thread's snapshot of a circuit: set the loads, solve, read the voltages. Solving allocates nothing.
 *
 * <p>The method is current injection on the factored nodal matrix: {@code V = V₀ + Y⁻¹·I(V)}, repeated from the no-load
 * voltages {@code V₀}. An answer therefore never depends on the snapshot solved before it.
 */
public final class PowerFlow {
    /** Whether the voltages may be read. Divergence usually means more load than the network can carry. */
    public enum Outcome {
        CONVERGED,
        DIVERGED
    }

    private static final double TOLERANCE_PER_UNIT = 1e-9;
    private static final int MAX_ITERATIONS = 200;

    private final Circuit circuit;
    private final int coreStart;
    private final int earthSlot;
    private final double[] watts;
    private final double[] vars;
    private final double[] nominalVolts;
    private final Load.Response[] responses;
    private final double[] portRe;
    private final double[] portIm;
    /** Injected currents before each solve; after it, each core node's departure from its no-load voltage. */
    private final double[] change;

    private final double[] probe;

    public PowerFlow(Circuit circuit) {
        this.circuit = circuit;
        coreStart = circuit.topology.coreStart();
        earthSlot = 2 * circuit.topology.size();
        int ports = circuit.portCount();
        watts = new double[ports];
        vars = new double[ports];
        nominalVolts = IntStream.range(0, ports)
                .mapToDouble(port -> circuit.loadAt(port).nominalVolts())
                .toArray();
        responses = new Load.Response[ports];
        portRe = new double[ports];
        portIm = new double[ports];
        change = new double[earthSlot + 2];
        probe = new double[earthSlot + 2];
        for (int load = 0; load < circuit.network().loads().size(); load++) {
            resetLoad(load);
        }
    }

    /** Makes the load constant power. Import is positive. */
    public void setLoad(int load, double totalWatts, double totalVars) {
        set(load, totalWatts, totalVars, Load.Response.CONSTANT_POWER);
    }

    /** Puts the load back as the model has it. */
    public void resetLoad(int load) {
        Load model = circuit.network().loads().get(load);
        set(load, model.watts(), model.vars(), model.response());
    }

    public Outcome solve() {
        Arrays.fill(change, 2 * coreStart, change.length, 0);
        updatePorts();
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            injectLoadCurrents();
            solveCore(change);
            // A step that is not a number fails this test too.
            if (updatePorts() < TOLERANCE_PER_UNIT * TOLERANCE_PER_UNIT) {
                return Outcome.CONVERGED;
            }
        }
        return Outcome.DIVERGED;
    }

    /** The magnitude of the voltage that the customer sees at this port. */
    public double portVolts(int port) {
        return Math.sqrt(portRe[port] * portRe[port] + portIm[port] * portIm[port]);
    }

    /** The same for every port. */
    public double[] portVolts() {
        double[] volts = new double[portRe.length];
        Arrays.setAll(volts, this::portVolts);
        return volts;
    }

    /** The voltage to earth of every node, in the order of the network's elements. */
    public Map<Node, Complex> nodeVolts() {
        double[] all = change.clone();
        circuit.factors.substituteBack(all, coreStart, 0);
        Map<Node, Complex> volts = new LinkedHashMap<>();
        for (Node node : circuit.topology.inFileOrder()) {
            int slot = 2 * circuit.topology.numberOf(node);
            volts.put(
                    node,
                    new Complex(circuit.noLoadVolts[slot] + all[slot], circuit.noLoadVolts[slot + 1] + all[slot + 1]));
        }
        return volts;
    }

    /**
     * How each port's voltage magnitude answers one more watt drawn by the load, at the solved point. Other currents are
     * held still, which leaves an error about as large as the feeder's relative voltage drop.
     */
    public double[] voltsPerWatt(int load) {
        Arrays.fill(probe, 2 * coreStart, probe.length, 0);
        int first = circuit.firstPort(load);
        int end = circuit.firstPort(load + 1);
        for (int port = first; port < end; port++) {
            draw(probe, port, 1.0 / (end - first), 0);
        }
        solveCore(probe);
        double[] slopes = new double[portRe.length];
        for (int port = 0; port < slopes.length; port++) {
            int from = circuit.fromSlot[port];
            int to = circuit.toSlot[port];
            slopes[port] = ((probe[from] - probe[to]) * portRe[port] + (probe[from + 1] - probe[to + 1]) * portIm[port])
                    / portVolts(port);
        }
        return slopes;
    }

    private void set(int load, double totalWatts, double totalVars, Load.Response response) {
        int first = circuit.firstPort(load);
        int end = circuit.firstPort(load + 1);
        Arrays.fill(watts, first, end, totalWatts / (end - first));
        Arrays.fill(vars, first, end, totalVars / (end - first));
        Arrays.fill(responses, first, end, response);
    }

    private void injectLoadCurrents() {
        Arrays.fill(change, 2 * coreStart, change.length, 0);
        for (int port = 0; port < watts.length; port++) {
            double scale = switch (responses[port]) {
                case CONSTANT_POWER -> 1;
                case CONSTANT_CURRENT -> portVolts(port) / nominalVolts[port];
                case CONSTANT_IMPEDANCE -> Math.pow(portVolts(port) / nominalVolts[port], 2);
            };
            draw(change, port, scale * watts[port], scale * vars[port]);
        }
    }

    /** Adds the current {@code conj(S / V)}, which leaves the port's first node and returns at its second. */
    private void draw(double[] currents, int port, double p, double q) {
        double perVoltSquared = 1 / (portRe[port] * portRe[port] + portIm[port] * portIm[port]);
        double re = (p * portRe[port] + q * portIm[port]) * perVoltSquared;
        double im = (p * portIm[port] - q * portRe[port]) * perVoltSquared;
        currents[circuit.fromSlot[port]] -= re;
        currents[circuit.fromSlot[port] + 1] -= im;
        currents[circuit.toSlot[port]] += re;
        currents[circuit.toSlot[port] + 1] += im;
    }

    private void solveCore(double[] vector) {
        circuit.factors.solve(vector, coreStart);
        vector[earthSlot] = 0;
        vector[earthSlot + 1] = 0;
    }

    /** Returns the square of the largest step, per unit. */
    private double updatePorts() {
        double[] noLoad = circuit.noLoadVolts;
        double largest = 0;
        for (int port = 0; port < portRe.length; port++) {
            int from = circuit.fromSlot[port];
            int to = circuit.toSlot[port];
            double re = noLoad[from] + change[from] - noLoad[to] - change[to];
            double im = noLoad[from + 1] + change[from + 1] - noLoad[to + 1] - change[to + 1];
            double step = (re - portRe[port]) * (re - portRe[port]) + (im - portIm[port]) * (im - portIm[port]);
            largest = Math.max(largest, step / (nominalVolts[port] * nominalVolts[port]));
            portRe[port] = re;
            portIm[port] = im;
        }
        return largest;
    }
}
