package org.commonwatt.powerflow.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;

/** The nodal admittance matrix, factored bus by bus. The matrix of a passive network is complex symmetric and needs no pivoting. */
final class NodalFactors {

    /**
     * A bus as it leaves the equations: its voltages are {@code ohms} times the currents gathered at it, plus each transfer times the voltages of that later bus. The
     * gathered currents go on to those buses through the same transfers, transposed. Along a radial cable a transfer is the identity.
     */
    record Step(ConductorMatrix ohms, SortedMap<Integer, ConductorMatrix> transfers) {}

    private final Topology topology;
    private final List<Step> steps = new ArrayList<>();

    NodalFactors(Topology topology, List<Admittance> admittances) {
        this.topology = topology;
        List<NavigableMap<Integer, ConductorMatrix>> rows = assemble(admittances);
        for (int bus = 0; bus < rows.size(); bus++) {
            NavigableMap<Integer, ConductorMatrix> row = rows.get(bus);
            ConductorMatrix ohms = requireNonNull(row.remove(bus)).inverse();
            if (!ohms.isFinite()) {
                throw new InvalidNetworkException("The voltage at bus "
                        + topology.nodes(bus).get(0).bus() + " is undefined: an impedance beside it is impossible.");
            }
            SortedMap<Integer, ConductorMatrix> transfers = new TreeMap<>();
            row.forEach((later, block) -> transfers.put(later, ohms.times(block).times(-1)));
            row.forEach((later, block) -> transfers
                    .tailMap(later)
                    .forEach((other, transfer) ->
                            rows.get(later).merge(other, block.transposed().times(transfer), ConductorMatrix::plus)));
            steps.add(new Step(ohms, transfers));
        }
    }

    Step step(int bus) {
        return steps.get(bus);
    }

    /** The voltage of every node, given the currents into some. */
    Function<Node, Complex> solve(Map<Node, Complex> injections) {
        ConductorMatrix[] vectors = new ConductorMatrix[steps.size()];
        Arrays.setAll(vectors, bus -> {
            List<Node> nodes = topology.nodes(bus);
            return ConductorMatrix.of(
                    nodes.size(), 1, (row, column) -> injections.getOrDefault(nodes.get(row), Complex.ZERO));
        });
        for (int bus = 0; bus < vectors.length; bus++) {
            ConductorMatrix gathered = vectors[bus];
            step(bus)
                    .transfers()
                    .forEach((later, transfer) -> vectors[later] =
                            vectors[later].plus(transfer.transposed().times(gathered)));
        }
        for (int bus = vectors.length - 1; bus >= 0; bus--) {
            vectors[bus] = step(bus).ohms().times(vectors[bus]);
            for (Map.Entry<Integer, ConductorMatrix> transfer :
                    step(bus).transfers().entrySet()) {
                vectors[bus] = vectors[bus].plus(transfer.getValue().times(vectors[transfer.getKey()]));
            }
        }
        return node ->
                node.isEarth() ? Complex.ZERO : vectors[topology.numberOf(node.bus())].get(topology.placeOf(node), 0);
    }

    /** The upper triangle, as each bus's blocks with itself and with later buses. */
    private List<NavigableMap<Integer, ConductorMatrix>> assemble(List<Admittance> admittances) {
        List<NavigableMap<Integer, ConductorMatrix>> rows = Stream.<NavigableMap<Integer, ConductorMatrix>>generate(
                        TreeMap::new)
                .limit(topology.busCount())
                .toList();
        for (Admittance admittance : admittances) {
            NavigableMap<Integer, ConductorMatrix> incidences = new TreeMap<>();
            for (Port port : admittance.ports()) {
                for (Node node : List.of(port.from(), port.to())) {
                    if (!node.isEarth()) {
                        incidences.computeIfAbsent(
                                topology.numberOf(node.bus()), bus -> incidence(bus, admittance.ports()));
                    }
                }
            }
            incidences.forEach((bus, own) -> {
                ConductorMatrix currents = own.transposed().times(admittance.siemens());
                incidences
                        .tailMap(bus)
                        .forEach((other, theirs) ->
                                rows.get(bus).merge(other, currents.times(theirs), ConductorMatrix::plus));
            });
        }
        return rows;
    }

    /** From the voltages of a bus to those of the ports. */
    private ConductorMatrix incidence(int bus, List<Port> ports) {
        List<Node> nodes = topology.nodes(bus);
        return ConductorMatrix.of(ports.size(), nodes.size(), (row, column) -> {
            Port port = ports.get(row);
            return new Complex(
                    (port.from().equals(nodes.get(column)) ? 1 : 0) - (port.to().equals(nodes.get(column)) ? 1 : 0), 0);
        });
    }
}
