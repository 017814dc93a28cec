package org.commonwatt.powerflow.solver;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Partition;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;

/** Which nodes a network has, and the order in which its buses are eliminated. Refuses a network in which anything lacks a path to a source. */
final class Topology {

    private final Set<Node> inFileOrder = new LinkedHashSet<>();
    private final List<List<Node>> buses = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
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
        refuseIslands(network, neighbours.keySet());
        Set<String> loaded = loadedBuses(network);
        refuseFloatingNodes(admittances);
        EliminationOrder order = EliminationOrder.of(
                neighbours,
                loaded,
                network.all(Source.class).stream().map(Source::bus).collect(toSet()));
        order.outer().forEach(this::number);
        coreStart = buses.size();
        order.core().forEach(this::number);
    }

    List<Node> inFileOrder() {
        return List.copyOf(inFileOrder);
    }

    int busCount() {
        return buses.size();
    }

    /** The buses from this number on are the core, which holds every load. */
    int coreStart() {
        return coreStart;
    }

    int numberOf(String bus) {
        return requireNonNull(numbers.get(bus));
    }

    List<Node> nodes(int bus) {
        return buses.get(bus);
    }

    /** Its place among the nodes of its bus. */
    int placeOf(Node node) {
        return nodes(numberOf(node.bus())).indexOf(node);
    }

    private void number(String bus) {
        numbers.put(bus, buses.size());
        buses.add(Node.of(bus, List.of(Conductor.values())).stream()
                .filter(inFileOrder::contains)
                .toList());
    }

    private Set<String> loadedBuses(Network network) {
        Set<String> loaded = new HashSet<>();
        for (Load load : network.loads()) {
            for (Node node : nodesOf(load.ports())) {
                if (!inFileOrder.contains(node)) {
                    throw new InvalidNetworkException(
                            "Load " + load.id() + " is connected to " + node + ", which no line reaches.");
                }
                loaded.add(node.bus());
            }
        }
        return loaded;
    }

    private static void refuseIslands(Network network, Set<String> buses) {
        if (network.all(Source.class).isEmpty()) {
            throw new InvalidNetworkException("The network has no source.");
        }
        Predicate<String> supplied = network.suppliedWithout(element -> false);
        List<String> island = buses.stream().filter(supplied.negate()).toList();
        if (!island.isEmpty()) {
            throw new InvalidNetworkException("Bus " + island.get(0) + " is on an island of " + island.size()
                    + " buses with no path to a source"
                    + network.loads().stream()
                            .filter(load -> !supplied.test(load.bus()))
                            .findFirst()
                            .map(load -> ", as is load " + load.id())
                            .orElse("")
                    + "; add the missing line, close its switch or remove them.");
        }
    }

    private void refuseFloatingNodes(List<Admittance> admittances) {
        Node earth = new Node("", Conductor.EARTH);
        Partition<Node> joined = new Partition<>();
        for (Admittance admittance : admittances) {
            for (int i = 0; i < admittance.ports().size(); i++) {
                Port port = admittance.ports().get(i);
                if (admittance.siemens().get(i, i).abs() > 0) {
                    joined.join(
                            port.to().isEarth() ? earth : port.to(), port.from().isEarth() ? earth : port.from());
                }
            }
        }
        for (Node node : inFileOrder) {
            if (!joined.groupOf(node).equals(joined.groupOf(earth))) {
                throw new InvalidNetworkException(
                        "The voltage at " + node + " is undefined: it has no path to a source or to earth.");
            }
        }
    }

    private static List<Node> nodesOf(List<Port> ports) {
        List<Node> nodes = new ArrayList<>();
        for (Port port : ports) {
            nodes.add(port.from());
            nodes.add(port.to());
        }
        nodes.removeIf(Node::isEarth);
        return nodes;
    }
}
