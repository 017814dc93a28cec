package org.commonwatt.powerflow.formats.opendss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.formats.BusNames;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;

/** Reads where a terminal is connected, as in {@code 632.3.2}. Each bus keeps the first spelling that it is given. */
final class Terminals {

    private static final Map<String, Conductor> NODES =
            Map.of("0", Conductor.EARTH, "1", Conductor.A, "2", Conductor.B, "3", Conductor.C, "4", Conductor.N);

    private final BusNames buses = new BusNames();

    /** Unless it says otherwise, the phases are on nodes 1, 2 and so on, and any further conductor on earth. */
    List<Node> nodes(Setting terminal, int phases, int conductors) {
        String[] parts = terminal.text().split("\\.", -1);
        if (parts[0].isEmpty() || parts[0].length() > 200 || parts[0].chars().anyMatch(Character::isISOControl)) {
            throw terminal.bad("is not the name of a bus");
        }
        List<Node> nodes = new ArrayList<>();
        for (int i = 1; i <= conductors; i++) {
            Conductor conductor = NODES.get(
                    i < parts.length && !parts[i].isEmpty() ? parts[i] : i <= phases ? Integer.toString(i) : "0");
            if (conductor == null) {
                throw terminal.bad("has a node other than 0 to 4, which is not supported");
            }
            nodes.add(new Node(buses.name(parts[0]), conductor));
        }
        return nodes;
    }

    /** The ports of something in wye, or in delta with each phase joined to the one {@code step} further on. A single phase is always between the first two nodes. */
    List<Port> ports(Setting terminal, int phases, boolean delta, int step) {
        boolean ring = delta && phases > 1;
        List<Node> nodes = nodes(terminal, phases, ring ? 3 : phases + 1);
        List<Port> ports = IntStream.range(0, phases)
                .mapToObj(i -> new Port(nodes.get(i), nodes.get(ring ? Math.floorMod(i + step, 3) : phases)))
                .toList();
        if (ports.stream().anyMatch(port -> port.from().equals(port.to()))) {
            throw terminal.bad("joins a node to itself");
        }
        return ports;
    }

    /** The volts across each port: {@code kv} is line to line, except for a single phase. */
    static double portVolts(double kv, int phases, boolean delta) {
        return 1e3 * kv / (delta || phases == 1 ? 1 : Math.sqrt(3));
    }
}
