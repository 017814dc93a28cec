package org.commonwatt.powerflow.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * One thread's snapshot of a circuit: set the loads, solve, read the gauges. Solving and reading allocate nothing.
 *
 * <p>The method is current injection on the factored nodal matrix: {@code V = V₀ + Y⁻¹·I(V)}, repeated from the no-load
 * voltages {@code V₀}. An answer therefore never depends on the snapshot solved before it.
 */
public final class PowerFlow {

    /** Whether the gauges may be read. Divergence usually means more load than the network can carry. */
    public enum Outcome {
        CONVERGED,
        DIVERGED
    }

    private static final double TOLERANCE_PER_UNIT = 1e-8;
    private static final int MAX_ITERATIONS = 200;

    private final Circuit circuit;
    private final double[] watts;
    private final double[] vars;
    private final double[] perNominalVolt;

    /** Null for constant power. */
    private final Load.@Nullable Response[] responses;

    private final double[] portRe;
    private final double[] portIm;

    /** The current that each port feeds in, and all that follows from those. */
    private final double[] state;

    private final double[] probe;
    private boolean nodesSolved;

    public PowerFlow(Circuit circuit) {
        this.circuit = circuit;
        int ports = circuit.portCount();
        watts = new double[ports];
        vars = new double[ports];
        perNominalVolt = IntStream.range(0, ports)
                .mapToDouble(port -> 1 / circuit.loadAt(port).nominalVolts())
                .toArray();
        responses = new Load.Response[ports];
        portRe = new double[ports];
        portIm = new double[ports];
        state = new double[2 * circuit.slots];
        probe = new double[state.length];
        for (int load = 0; load < circuit.network().loads().size(); load++) {
            resetLoad(load, 1);
        }
    }

    /** Makes the load constant power, in equal parts on its ports. Import is positive. */
    public void setLoad(int load, double totalWatts, double totalVars) {
        int first = circuit.firstPort(load);
        int ports = circuit.firstPort(load + 1) - first;
        for (int port = first; port < first + ports; port++) {
            setPort(port, totalWatts / ports, totalVars / ports);
        }
    }

    public void setPort(int port, double portWatts, double portVars) {
        watts[port] = portWatts;
        vars[port] = portVars;
        responses[port] = null;
    }

    /** Puts the load back as the model has it, times a factor. */
    public void resetLoad(int load, double factor) {
        Load model = circuit.network().loads().get(load);
        for (int i = 0; i < model.ports().size(); i++) {
            int port = circuit.firstPort(load) + i;
            setPort(
                    port,
                    factor * model.voltAmperes().get(i).re(),
                    factor * model.voltAmperes().get(i).im());
            responses[port] = model.response().equals(Load.Response.CONSTANT_POWER) ? null : model.response();
        }
    }

    public Outcome solve() {
        nodesSolved = false;
        for (int port = 0; port < portRe.length; port++) {
            portRe[port] = circuit.dials.noLoadRe(port);
            portIm[port] = circuit.dials.noLoadIm(port);
        }
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            injectLoadCurrents();
            circuit.customers.run(state);
            if (updatePorts()) {
                circuit.branches.run(state);
                return Outcome.CONVERGED;
            }
        }
        return Outcome.DIVERGED;
    }

    /** The magnitude of the voltage that the customer sees at this port. */
    public double portVolts(int port) {
        return Math.sqrt(portRe[port] * portRe[port] + portIm[port] * portIm[port]);
    }

    /** The magnitude of its {@link #phasor}. */
    public double read(Gauge gauge) {
        return circuit.dials.magnitude(gauge.number(), solvedFor(gauge.number())) * scale(gauge.number());
    }

    /** Fills {@code readings} with what the first so many gauges read. */
    public void readAll(double[] readings) {
        double[] solved = solvedFor(readings.length - 1);
        int[] distinct = circuit.distinctGauges;
        for (int i = 0; i < distinct.length && distinct[i] < readings.length; i++) {
            readings[distinct[i]] = circuit.dials.magnitude(distinct[i], solved);
        }
        for (int gauge = circuit.firstNodeGauge - circuit.divisors.size();
                gauge < Math.min(readings.length, circuit.firstNodeGauge);
                gauge++) {
            readings[gauge] *= scale(gauge);
        }
        for (int gauge = 0; gauge < readings.length; gauge++) {
            readings[gauge] = readings[circuit.sameAs[gauge]];
        }
    }

    public Complex phasor(Gauge gauge) {
        double[] solved = solvedFor(gauge.number());
        return new Complex(circuit.dials.re(gauge.number(), solved), circuit.dials.im(gauge.number(), solved))
                .times(scale(gauge.number()));
    }

    /** The voltage to earth of every node, in the order of the network's elements. */
    public Map<Node, Complex> nodeVolts() {
        Map<Node, Complex> volts = new LinkedHashMap<>();
        for (Gauge node : circuit.gauges()
                .subList(circuit.firstNodeGauge, circuit.gauges().size())) {
            volts.put(new Node(node.element(), node.conductor()), phasor(node));
        }
        return volts;
    }

    /** What the load draws at the voltage that it has. */
    public double loadWatts(int load) {
        double sum = 0;
        for (int port = circuit.firstPort(load); port < circuit.firstPort(load + 1); port++) {
            sum += portWatts(port);
        }
        return sum;
    }

    /** In lines, transformers and shunts: what the sources send into the network, less what its loads take. */
    public double lossWatts() {
        double lost = 0;
        for (int node = 0; node < circuit.supplyVolts.size(); node++) {
            lost += circuit.supplyVolts.re(node, state) * circuit.supplyAmperes.re(node, state)
                    + circuit.supplyVolts.im(node, state) * circuit.supplyAmperes.im(node, state);
        }
        for (int port = 0; port < watts.length; port++) {
            lost -= circuit.atSource[port] ? 0 : portWatts(port);
        }
        return lost;
    }

    /**
     * How the gauge's phasor answers one more watt drawn at each port, at the solved point. Other currents are held still, which leaves an error about as large as
     * the feeder's relative voltage drop.
     */
    public Complex[] perWatt(Gauge gauge) {
        Arrays.fill(probe, 0);
        circuit.dials.select(gauge.number(), probe);
        if (gauge.number() >= circuit.firstNodeGauge) {
            circuit.nodes.runBackwards(probe);
        }
        if (gauge.number() >= watts.length) {
            circuit.branches.runBackwards(probe);
        }
        circuit.customers.runBackwards(probe);
        double scale = scale(gauge.number());
        Complex[] slopes = new Complex[watts.length];
        for (int port = 0; port < slopes.length; port++) {
            double perVoltSquared = -scale / (portRe[port] * portRe[port] + portIm[port] * portIm[port]);
            slopes[port] = new Complex(probe[2 + 2 * port], probe[3 + 2 * port])
                    .times(new Complex(portRe[port] * perVoltSquared, portIm[port] * perVoltSquared));
        }
        return slopes;
    }

    /** The same the other way round: how the phasor of any gauge but a node's answers so many more watts at each load. It holds until the next sensitivity is asked. */
    public Function<Gauge, Complex> answerTo(double[] moreWatts) {
        probe[0] = 0;
        probe[1] = 0;
        for (int load = 0; load < moreWatts.length; load++) {
            int ports = circuit.firstPort(load + 1) - circuit.firstPort(load);
            for (int port = circuit.firstPort(load); port < circuit.firstPort(load + 1); port++) {
                inject(probe, port, moreWatts[load] / ports, 0);
            }
        }
        circuit.customers.run(probe);
        circuit.branches.run(probe);
        return gauge -> circuit.dials.change(gauge.number(), probe).times(scale(gauge.number()));
    }

    private double[] solvedFor(int gauge) {
        if (gauge >= circuit.firstNodeGauge && !nodesSolved) {
            circuit.nodes.run(state);
            nodesSolved = true;
        }
        return state;
    }

    /** The gauges of unbalance come just before those of the nodes. */
    private double scale(int gauge) {
        int divisor = gauge - (circuit.firstNodeGauge - circuit.divisors.size());
        return divisor < 0 || gauge >= circuit.firstNodeGauge ? 1 : 1 / circuit.divisors.magnitude(divisor, state);
    }

    private double portWatts(int port) {
        return -(portRe[port] * state[2 + 2 * port] + portIm[port] * state[3 + 2 * port]);
    }

    private void injectLoadCurrents() {
        for (int port = 0; port < watts.length; port++) {
            Load.Response response = responses[port];
            if (response == null) {
                inject(state, port, watts[port], vars[port]);
            } else {
                double perUnit = portVolts(port) * perNominalVolt[port];
                inject(state, port, response.active(perUnit) * watts[port], response.reactive(perUnit) * vars[port]);
            }
        }
    }

    /** A port that draws {@code S} feeds in {@code -conj(S / V)}. */
    private void inject(double[] vector, int port, double p, double q) {
        double perVoltSquared = -1 / (portRe[port] * portRe[port] + portIm[port] * portIm[port]);
        vector[2 + 2 * port] = (p * portRe[port] + q * portIm[port]) * perVoltSquared;
        vector[3 + 2 * port] = (p * portIm[port] - q * portRe[port]) * perVoltSquared;
    }

    /** Returns whether every step was within the tolerance, which one that is not a number is not. */
    private boolean updatePorts() {
        boolean settled = true;
        for (int port = 0; port < portRe.length; port++) {
            double re = circuit.dials.re(port, state);
            double im = circuit.dials.im(port, state);
            double step = (re - portRe[port]) * (re - portRe[port]) + (im - portIm[port]) * (im - portIm[port]);
            settled &= step * perNominalVolt[port] * perNominalVolt[port] < TOLERANCE_PER_UNIT * TOLERANCE_PER_UNIT;
            portRe[port] = re;
            portIm[port] = im;
        }
        return settled;
    }
}
