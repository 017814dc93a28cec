package org.commonwatt.powerflow.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;

/** Which nodes a network has and how they are numbered. Refuses a network in which anything lacks a path to a source. */
final class Topology {
    private final Set<Node> inFileOrder = new LinkedHashSet<>();
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final int coreStart;

    Topology(Network network, List<Admittance> admittances) {
        Map<String, Set<String>> neighbours = new LinkedHashMap<>();
        for (Admittance admittance : admittances) {
            List<Node> joined = nodesOf(admittance.ports());
            inFileOrder.addAll(joined);
            for (Node node : joined) {
                Set<String> around = neighbours.computeIfAbsent(node.bus(), bus -> new HashSet<>());
                joined.forEach(other -> around.add(other.bus()));
                around.remove(node.bus());
            }
        }
        refuseIslands(network, neighbours);
        EliminationOrder order = EliminationOrder.of(neighbours, loadedBuses(network));
        order.outer().forEach(this::number);
        coreStart = nodes.size();
        order.core().forEach(this::number);
    }

    List<Node> inFileOrder() {
        return List.copyOf(inFileOrder);
    }

    int size() {
        return nodes.size();
    }

    /** The nodes from this number on are the core, which holds every load. */
    int coreStart() {
        return coreStart;
    }

    /** Earth has the number {@link #size}, one past the last node. */
    int numberOf(Node node) {
        return node.isEarth() ? size() : requireNonNull(numbers.get(node));
    }

    Node node(int number) {
        return nodes.get(number);
    }

    private void number(String bus) {
        for (Conductor conductor : Conductor.values()) {
            Node node = new Node(bus, conductor);
            if (inFileOrder.contains(node)) {
                numbers.put(node, nodes.size());
                nodes.add(node);
            }
        }
    }

    private Set<String> loadedBuses(Network network) {
        Set<String> buses = new HashSet<>();
        for (Load load : network.loads()) {
            for (Node node : nodesOf(load.ports())) {
                if (!inFileOrder.contains(node)) {
                    throw new InvalidNetworkException(
                            "Load " + load.id() + " is connected to " + node + ", which no line reaches.");
                }
                buses.add(node.bus());
            }
        }
        return buses;
    }

    private static void refuseIslands(Network network, Map<String, Set<String>> neighbours) {
        Deque<String> open = new ArrayDeque<>(
                network.all(Source.class).stream().map(Source::bus).toList());
        if (open.isEmpty()) {
            throw new InvalidNetworkException("The network has no source.");
        }
        Set<String> reached = new HashSet<>(open);
        while (!open.isEmpty()) {
            for (String bus : neighbours.getOrDefault(open.remove(), Set.of())) {
                if (reached.add(bus)) {
                    open.add(bus);
                }
            }
        }
        List<String> island = neighbours.keySet().stream()
                .filter(bus -> !reached.contains(bus))
                .toList();
        if (!island.isEmpty()) {
            throw new InvalidNetworkException("Bus " + island.get(0) + " is on an island of " + island.size()
                    + " buses with no path to a source; add the missing line or remove them.");
        }
    }

    private static List<Node> nodesOf(List<Port> ports) {
        return ports.stream()
                .flatMap(port -> Stream.of(port.from(), port.to()))
                .filter(node -> !node.isEarth())
                .toList();
    }
}
