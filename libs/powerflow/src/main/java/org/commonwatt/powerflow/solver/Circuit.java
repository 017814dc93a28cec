package org.commonwatt.powerflow.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;

/**
 * A network made ready to solve: checked, reduced and factored. Immutable, and safe to share between threads.
 *
 * <p>Loads are numbered as in the network. Their ports are numbered in one sequence, load after load.
 */
public final class Circuit {
    public static final int MAX_ELEMENTS = 50_000;

    private static final double DEAD = 0.1;

    final Topology topology;
    final NodalFactors factors;
    final double[] noLoadVolts;
    final int[] fromSlot;
    final int[] toSlot;

    private final Network network;
    private final int[] firstPort;
    private final int[] loadOfPort;
    private final Map<String, Integer> loadNumbers = new HashMap<>();

    /** Throws {@link InvalidNetworkException} for a network that has no solution whatever its load. */
    public Circuit(Network network) {
        if (network.elements().size() + network.loads().size() > MAX_ELEMENTS) {
            throw new InvalidNetworkException(
                    "A network may have " + MAX_ELEMENTS + " elements; split it by substation.");
        }
        this.network = network;
        List<Admittance> admittances = network.elements().stream()
                .flatMap(element -> element.admittances().stream())
                .toList();
        topology = new Topology(network, admittances);
        factors = new NodalFactors(topology, admittances);
        noLoadVolts = solveWithoutLoad(network, topology, factors);

        List<Port> ports =
                network.loads().stream().flatMap(load -> load.ports().stream()).toList();
        fromSlot = ports.stream()
                .mapToInt(port -> 2 * topology.numberOf(port.from()))
                .toArray();
        toSlot = ports.stream()
                .mapToInt(port -> 2 * topology.numberOf(port.to()))
                .toArray();
        firstPort = new int[network.loads().size() + 1];
        loadOfPort = new int[ports.size()];
        for (int number = 0; number < network.loads().size(); number++) {
            Load load = network.loads().get(number);
            loadNumbers.put(Network.key(load.id()), number);
            firstPort[number + 1] = firstPort[number] + load.ports().size();
            Arrays.fill(loadOfPort, firstPort[number], firstPort[number + 1], number);
        }
        refuseDeadLoads();
    }

    public Network network() {
        return network;
    }

    public int busCount() {
        return (int) topology.inFileOrder().stream().map(Node::bus).distinct().count();
    }

    /** The number of the load with this name in any letter case. */
    public OptionalInt findLoad(String id) {
        Integer number = loadNumbers.get(Network.key(id));
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    public int portCount() {
        return loadOfPort.length;
    }

    public Load loadAt(int port) {
        return network.loads().get(loadOfPort[port]);
    }

    int firstPort(int load) {
        return firstPort[load];
    }

    private static double[] solveWithoutLoad(Network network, Topology topology, NodalFactors factors) {
        double[] vector = new double[2 * (topology.size() + 1)];
        for (Source source : network.all(Source.class)) {
            source.injections().forEach((node, amperes) -> {
                vector[2 * topology.numberOf(node)] += amperes.re();
                vector[2 * topology.numberOf(node) + 1] += amperes.im();
            });
        }
        factors.solve(vector, 0);
        return vector;
    }

    private void refuseDeadLoads() {
        for (int port = 0; port < portCount(); port++) {
            double volts = Math.hypot(
                    noLoadVolts[fromSlot[port]] - noLoadVolts[toSlot[port]],
                    noLoadVolts[fromSlot[port] + 1] - noLoadVolts[toSlot[port] + 1]);
            if (volts < DEAD * loadAt(port).nominalVolts()) {
                throw new InvalidNetworkException(String.format(
                        Locale.ROOT,
                        "Load %s is rated for %.0f V but gets %.0f V; check its phase and its voltage.",
                        loadAt(port).id(),
                        loadAt(port).nominalVolts(),
                        volts));
            }
        }
    }
}
