package org.commonwatt.market.core.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Partition;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;

/** Checks the positions of one period after another on one network. For one thread. */
public final class NetworkCheck {

    private static final String NOTHING_KNOWN = "No connection of this network has a reading, a forecast or an order.";
    private static final String DIVERGED =
            "The power flow did not converge: the positions are probably far beyond what the network can carry.";

    private final NetworkSettings settings;
    private final Snapshot snapshot;
    private final Limits limits;
    private final List<Limit.OnGauge> physical;
    private final Scopes scopes;
    private final Partition<String> zones;

    public NetworkCheck(Circuit circuit, NetworkSettings settings) {
        this.settings = settings;
        snapshot = new Snapshot(circuit, settings);
        limits = new Limits(circuit, settings);
        physical = limits.all();
        scopes = new Scopes(circuit.network());
        zones = circuit.network().joinedWithout(Transformer.class::isInstance);
    }

    /** The instructions are those in force. */
    public NetworkVerdict check(List<Position> positions, List<Reserve> reserves, List<Instruction> instructions) {

        if (positions.isEmpty()) {
            return new NetworkVerdict.Undetermined(NOTHING_KNOWN, List.of());
        }
        boolean converged = snapshot.solve(positions);
        List<Limit.OnSum> sums = sums(positions, instructions);
        if (!converged) {
            return new NetworkVerdict.Undetermined(DIVERGED, remedy(sums, sums, reserves, Integer::toString));
        }
        List<? extends Limit> all = sums.isEmpty()
                ? physical
                : Stream.concat(physical.stream(), sums.stream()).toList();
        Condition planned = Condition.of(snapshot, all);
        if (planned.isWithinLimits()) {
            return new NetworkVerdict.WithinLimits(planned);
        }
        if (settings.curtailment() == Curtailment.EQUAL_SHARE) {
            List<NetworkVerdict.Action> equal = remedy(all, sums, reserves, position -> equalGroup(position, sums));
            Condition kept = Condition.of(snapshot, all);
            if (kept.isWithinLimits()) {
                return new NetworkVerdict.Constrained(planned, kept, equal);
            }
            // The network comes before equality.
            snapshot.solve(positions);
        }
        List<NetworkVerdict.Action> actions = remedy(all, sums, reserves, Integer::toString);
        return new NetworkVerdict.Constrained(planned, Condition.of(snapshot, all), actions);
    }

    private List<NetworkVerdict.Action> remedy(
            List<? extends Limit> kept, List<Limit.OnSum> sums, List<Reserve> reserves, IntFunction<String> groupOf) {
        List<Lever> levers = Lever.relief(snapshot.positions(), reserves, settings.curtailment()::cost, groupOf);
        Lever.addDemand(levers, snapshot.positions(), sums);
        return kept.isEmpty()
                ? List.of()
                : new Remedy(snapshot, kept, levers)
                        .find().stream()
                                .sorted(Comparator.comparingInt(NetworkVerdict.Action::position))
                                .toList();
    }

    /** The exporters behind one transformer that the same instructions reach. */
    private String equalGroup(int position, List<Limit.OnSum> sums) {
        Load load = snapshot.circuit()
                .network()
                .loads()
                .get(snapshot.positions().get(position).load());
        return zones.groupOf(load.bus())
                + sums.stream()
                        .filter(sum -> sum.instruction().direction() == Instruction.Direction.EXPORT
                                && sum.positions().contains(position))
                        .map(sum -> "/" + sum.element() + (sum.instruction().perConnection() ? "/" + position : ""))
                        .collect(joining());
    }

    /** The positions as they are, with no remedy. Only the DSO's limits count, since a request for flexibility is measured from a plan. */
    public Optional<Condition> observe(List<Position> positions, List<Instruction> instructions) {
        List<Instruction> absolute = instructions.stream()
                .filter(instruction -> instruction.type() == Instruction.Type.LIMIT)
                .toList();
        return !positions.isEmpty() && snapshot.solve(positions)
                ? Optional.of(Condition.of(
                        snapshot,
                        Stream.concat(physical.stream(), sums(positions, absolute).stream())
                                .toList()))
                : Optional.empty();
    }

    /** Stands as it was last solved. */
    public PowerFlow flow() {
        return snapshot.flow();
    }

    /** Empty if the power flow does not converge. */
    public List<ElementState> elements(Loading loading) {
        return snapshot.solve(loading) ? ElementState.all(snapshot, limits) : List.of();
    }

    private List<Limit.OnSum> sums(List<Position> positions, List<Instruction> instructions) {
        List<Limit.OnSum> sums = new ArrayList<>();
        for (Instruction instruction : instructions) {
            List<Integer> reached = reached(positions, instruction);
            for (Set<Integer> group : instruction.perConnection()
                    ? reached.stream().map(Set::of).toList()
                    : List.of(Set.copyOf(reached))) {
                double planned = instruction.direction().sign()
                        * group.stream()
                                .mapToDouble(i -> positions.get(i).watts())
                                .sum();
                sums.add(new Limit.OnSum(
                        instruction,
                        group,
                        instruction.type() == Instruction.Type.LIMIT
                                ? (double) instruction.watts()
                                : planned - instruction.watts()));
            }
        }
        return sums;
    }

    private List<Integer> reached(List<Position> positions, Instruction instruction) {
        return IntStream.range(0, positions.size())
                .filter(i -> positions.get(i).isMember()
                        && scopes.reaches(instruction, positions.get(i).load()))
                .boxed()
                .toList();
    }
}
