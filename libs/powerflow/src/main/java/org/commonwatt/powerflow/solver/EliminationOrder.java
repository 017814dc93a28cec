package org.commonwatt.powerflow.solver;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import org.commonwatt.powerflow.model.InvalidNetworkException;

/**
 * The order in which buses leave the nodal equations.
 *
 * @param outer dead ends and chains without a load, which go first and at no cost in fill. A snapshot never visits them
 * @param core the loads and the junctions between them, least connected first, and the sources last
 */
record EliminationOrder(List<String> outer, List<String> core) {
    /** A bus with so many neighbours left takes their number squared to eliminate. */
    private static final int MAX_DEGREE = 40;

    private record Candidate(String bus, int degree) {}

    /** Consumes the graph. */
    static EliminationOrder of(Map<String, Set<String>> neighbours, Set<String> loaded, Set<String> sources) {
        List<String> outer = eliminate(
                neighbours,
                candidate -> candidate.degree() <= 2
                        && !loaded.contains(candidate.bus())
                        && !sources.contains(candidate.bus()));
        List<String> core = eliminate(neighbours, candidate -> !sources.contains(candidate.bus()));
        core.addAll(eliminate(neighbours, candidate -> true));
        return new EliminationOrder(outer, core);
    }

    private static List<String> eliminate(Map<String, Set<String>> graph, Predicate<Candidate> eligible) {
        PriorityQueue<Candidate> queue =
                new PriorityQueue<>(Comparator.comparingInt(Candidate::degree).thenComparing(Candidate::bus));
        graph.forEach((bus, around) -> queue.add(new Candidate(bus, around.size())));
        List<String> order = new ArrayList<>();
        while (!queue.isEmpty()) {
            Candidate next = queue.remove();
            Set<String> around = graph.get(next.bus());
            if (around == null || around.size() != next.degree() || !eligible.test(next)) {
                continue;
            }
            if (next.degree() > MAX_DEGREE) {
                throw new InvalidNetworkException(
                        "The network around bus " + next.bus() + " is too densely meshed to solve.");
            }
            graph.remove(next.bus());
            order.add(next.bus());
            for (String neighbour : around) {
                Set<String> theirs = requireNonNull(graph.get(neighbour));
                theirs.addAll(around);
                theirs.remove(neighbour);
                theirs.remove(next.bus());
                queue.add(new Candidate(neighbour, theirs.size()));
            }
        }
        return order;
    }
}
