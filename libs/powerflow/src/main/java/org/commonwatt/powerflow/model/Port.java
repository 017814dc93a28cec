package org.commonwatt.powerflow.model;

import java.util.List;
import java.util.stream.IntStream;

/** Two nodes between which a coil or a load is connected. Its voltage is that of {@code from} less that of {@code to}. */
public record Port(Node from, Node to) {
    public static Port toEarth(Node node) {
        return new Port(node, new Node(node.bus(), Conductor.EARTH));
    }

    /** From each node to the one in the same place of the other list. */
    public static List<Port> between(List<Node> from, List<Node> to) {
        return IntStream.range(0, from.size())
                .mapToObj(i -> new Port(from.get(i), to.get(i)))
                .toList();
    }

    /** From each phase to the star point, which is the neutral or earth. */
    public static List<Port> wye(String bus, List<Conductor> phases, Conductor starPoint) {
        return Node.of(bus, phases).stream()
                .map(phase -> new Port(phase, new Node(bus, starPoint)))
                .toList();
    }

    /** From each phase to the next in the list: one port for two phases, three for three. */
    public static List<Port> delta(String bus, List<Conductor> phases) {
        List<Node> nodes = Node.of(bus, phases);
        return IntStream.range(0, nodes.size() == 2 ? 1 : nodes.size())
                .mapToObj(i -> new Port(nodes.get(i), nodes.get((i + 1) % nodes.size())))
                .toList();
    }
}
