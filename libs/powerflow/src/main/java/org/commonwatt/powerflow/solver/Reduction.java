package org.commonwatt.powerflow.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;

/**
 * Writes a network's voltages and currents as sums over the currents that its loads feed in, which are the inputs. On a radial feeder what is left is a
 * backward/forward sweep over the loads and the junctions between them; anything else only adds terms.
 */
final class Reduction {

    /** A transfer this near to 0 or 1 differs by rounding error. */
    private static final double ROUNDING = 1e-10;

    /** An admittance that carries a microampere at 10 V. */
    private static final double NEGLIGIBLE_SIEMENS = 1e-7;

    private static final Complex MINUS_ONE = new Complex(-1, 0);

    /** A quantity: its value with no load, plus {@code sign} times a slot. */
    record Readout(Complex noLoad, int slot, int sign) {}

    private record Current(Terms terms, int slot) {}

    private final Topology topology;
    private final NodalFactors factors;
    private final Function<Node, Complex> noLoad;
    private final Substitution.Builder builder;

    /** Of each node: the slot of its departure from its no-load voltage, and the same as a sum over the core alone. */
    private final Map<Node, Integer> slots = new HashMap<>();

    private final Map<Node, Terms> overCore = new HashMap<>();
    private final Map<List<Integer>, List<Current>> currents = new HashMap<>();

    Reduction(Topology topology, NodalFactors factors, Map<Node, Complex> injections, List<Port> ports) {
        this.topology = topology;
        this.factors = factors;
        noLoad = factors.solve(injections);
        builder = new Substitution.Builder(ports.size());
        spread(gather(ports));
    }

    Substitution.Builder builder() {
        return builder;
    }

    /** A sum of multiples of nodes' voltages. */
    Readout voltage(Map<Node, Complex> weights) {
        Terms terms = new Terms();
        weights.forEach((node, weight) -> terms.plus(slots.getOrDefault(node, Substitution.ZERO), weight));
        return new Readout(withNoLoad(weights), builder.sum(terms), 1);
    }

    Readout voltage(Port port) {
        return voltage(across(port, Complex.ONE, new LinkedHashMap<>()));
    }

    /** A sum of admittances times nodes' voltages. Cables in a row carry the same current, and get the same slot. */
    Readout current(Map<Node, Complex> siemens) {
        Terms terms = new Terms();
        siemens.forEach((node, weight) -> terms.plus(overCore.getOrDefault(node, new Terms()), weight));
        List<Current> alike = currents.computeIfAbsent(
                List.copyOf(terms.above(NEGLIGIBLE_SIEMENS).factors().keySet()), key -> new ArrayList<>());
        for (Current earlier : alike.subList(Math.max(0, alike.size() - 64), alike.size())) {
            for (int sign : new int[] {1, -1}) {
                if (terms.matches(earlier.terms(), sign, NEGLIGIBLE_SIEMENS)) {
                    return new Readout(withNoLoad(siemens), earlier.slot(), sign);
                }
            }
        }
        alike.add(new Current(terms, builder.sum(terms)));
        return new Readout(withNoLoad(siemens), alike.get(alike.size() - 1).slot(), 1);
    }

    /** Adds a multiple of a port's voltage to the weights, and returns them. */
    static Map<Node, Complex> across(Port port, Complex factor, Map<Node, Complex> weights) {
        weights.merge(port.from(), factor, Complex::plus);
        weights.merge(port.to(), factor.times(-1), Complex::plus);
        return weights;
    }

    Complex withNoLoad(Map<Node, Complex> weights) {
        Complex sum = Complex.ZERO;
        for (Map.Entry<Node, Complex> weight : weights.entrySet()) {
            sum = sum.plus(noLoad.apply(weight.getKey()).times(weight.getValue()));
        }
        return sum;
    }

    /** From the loads towards the sources: the slot of the current gathered at each node. */
    private Map<Node, Integer> gather(List<Port> ports) {
        Map<Node, Terms> arriving = new HashMap<>();
        for (int port = 0; port < ports.size(); port++) {
            arriving.computeIfAbsent(ports.get(port).from(), node -> new Terms())
                    .plus(1 + port, Complex.ONE);
            arriving.computeIfAbsent(ports.get(port).to(), node -> new Terms()).plus(1 + port, MINUS_ONE);
        }
        Map<Node, Integer> gathered = new HashMap<>();
        for (int bus = topology.coreStart(); bus < topology.busCount(); bus++) {
            List<Node> nodes = topology.nodes(bus);
            for (int i = 0; i < nodes.size(); i++) {
                int row = i;
                int slot = builder.sum(arriving.getOrDefault(nodes.get(row), new Terms()));
                gathered.put(nodes.get(row), slot);
                factors.step(bus).transfers().forEach((later, transfer) -> {
                    for (int column = 0; column < transfer.columns(); column++) {
                        arriving.computeIfAbsent(topology.nodes(later).get(column), node -> new Terms())
                                .plus(slot, rounded(transfer.get(row, column)));
                    }
                });
            }
        }
        return gathered;
    }

    /** From the sources back to every node. */
    private void spread(Map<Node, Integer> gathered) {
        for (int bus = topology.busCount() - 1; bus >= 0; bus--) {
            List<Node> nodes = topology.nodes(bus);
            NodalFactors.Step step = factors.step(bus);
            for (int row = 0; row < nodes.size(); row++) {
                Terms terms = new Terms();
                Terms expanded = new Terms();
                for (int column = 0; column < nodes.size(); column++) {
                    terms.plus(
                            gathered.getOrDefault(nodes.get(column), Substitution.ZERO),
                            step.ohms().get(row, column));
                }
                for (Map.Entry<Integer, ConductorMatrix> transfer :
                        step.transfers().entrySet()) {
                    for (int column = 0; column < transfer.getValue().columns(); column++) {
                        Node later = topology.nodes(transfer.getKey()).get(column);
                        Complex factor = transfer.getValue().get(row, column);
                        terms.plus(requireNonNull(slots.get(later)), rounded(factor));
                        if (bus < topology.coreStart()) {
                            expanded.plus(requireNonNull(overCore.get(later)), factor);
                        }
                    }
                }
                int slot = builder.sum(terms);
                slots.put(nodes.get(row), slot);
                overCore.put(nodes.get(row), bus < topology.coreStart() ? expanded : expanded.plus(slot, Complex.ONE));
            }
        }
    }

    private static Complex rounded(Complex transfer) {
        if (Math.abs(transfer.im()) > ROUNDING) {
            return transfer;
        }
        return Math.abs(transfer.re()) <= ROUNDING
                ? Complex.ZERO
                : Math.abs(transfer.re() - 1) <= ROUNDING ? Complex.ONE : transfer;
    }
}
