package org.commonwatt.billing.feeders;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.Feeders;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.Transformer;

/** A radial network's cables between each load and its transformer, with each phase taken as a feeder of its own. */
final class CableTree {
    private record Link(Node towardsSupply, double loopOhms) {}

    private final Network network;
    private final Map<Node, Link> links = new HashMap<>();

    CableTree(Network network) {
        this.network = network;
        Map<Node, List<Link>> neighbours = new HashMap<>();
        for (Line line : network.all(Line.class)) {
            int neutral = IntStream.range(0, line.from().size())
                    .filter(i -> !Conductor.PHASES.contains(line.from().get(i).conductor()))
                    .findFirst()
                    .orElse(-1);
            for (int i = 0; i < line.to().size(); i++) {
                if (i != neutral) {
                    // Where the model has no neutral, its resistance is in the phase's own already.
                    double ohms = line.ohms().get(i, i).re()
                            + (neutral < 0
                                    ? 0
                                    : line.ohms().get(neutral, neutral).re()
                                            - 2 * line.ohms().get(i, neutral).re());
                    neighbours
                            .computeIfAbsent(line.from().get(i), node -> new ArrayList<>())
                            .add(new Link(line.to().get(i), ohms));
                    neighbours
                            .computeIfAbsent(line.to().get(i), node -> new ArrayList<>())
                            .add(new Link(line.from().get(i), ohms));
                }
            }
        }
        Set<Node> supplies = Stream.concat(
                        network.all(Source.class).stream()
                                .flatMap(source -> Node.of(source.bus(), Conductor.PHASES).stream()),
                        network.all(Transformer.class).stream()
                                .flatMap(transformer ->
                                        transformer.secondary().coils().stream().map(Port::from)))
                .collect(toSet());
        Deque<Node> waiting = new ArrayDeque<>(supplies);
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            Link back = links.get(node);
            for (Link onward : neighbours.getOrDefault(node, List.of())) {
                Node next = onward.towardsSupply();
                if (back != null && next.equals(back.towardsSupply())) {
                    continue;
                }
                if (supplies.contains(next) || links.put(next, new Link(node, onward.loopOhms())) != null) {
                    throw new ProblemException(
                            ProblemCode.MESHED_NETWORK,
                            Message.of("runs.meshed-network").with("node", next.toString()));
                }
                waiting.add(next);
            }
        }
    }

    /** {@code loads} has the load of each of the positions. */
    List<Feeders.Phase> phases(int[] positions, int[] loads) {
        record Household(int position, Load load, Node node) {}
        Map<Node, List<Household>> bySupply = new LinkedHashMap<>();
        for (int i = 0; i < positions.length; i++) {
            Load load = network.loads().get(loads[i]);
            for (Port port : load.ports()) {
                List<Node> path = path(port.from());
                bySupply.computeIfAbsent(path.get(path.size() - 1), node -> new ArrayList<>())
                        .add(new Household(positions[i], load, port.from()));
            }
        }
        return bySupply.values().stream()
                .map(homes -> new Feeders.Phase(
                        homes.stream().mapToInt(Household::position).toArray(),
                        homes.stream()
                                .mapToDouble(home -> 1.0 / home.load().ports().size())
                                .toArray(),
                        cables(
                                homes.stream().map(Household::node).toList(),
                                homes.stream()
                                        .mapToDouble(home -> home.load().nominalVolts())
                                        .min()
                                        .orElseThrow())))
                .toList();
    }

    /** Cables that carry the same households count as one. */
    private List<Feeders.Cable> cables(List<Node> households, double volts) {
        Map<Node, List<Integer>> carried = new LinkedHashMap<>();
        for (int i = 0; i < households.size(); i++) {
            for (Node node : path(households.get(i))) {
                carried.computeIfAbsent(node, key -> new ArrayList<>()).add(i);
            }
        }
        Map<List<Integer>, Double> ohms = new LinkedHashMap<>();
        carried.forEach((node, homes) ->
                ohms.merge(homes, links.containsKey(node) ? links.get(node).loopOhms() : 0, Double::sum));
        return ohms.entrySet().stream()
                .map(cable -> new Feeders.Cable(
                        1000 * cable.getValue() / (volts * volts),
                        cable.getKey().stream().mapToInt(i -> i).toArray()))
                .toList();
    }

    private List<Node> path(Node from) {
        List<Node> path = new ArrayList<>(List.of(from));
        for (Link link = links.get(from); link != null; link = links.get(link.towardsSupply())) {
            path.add(link.towardsSupply());
        }
        return path;
    }
}
