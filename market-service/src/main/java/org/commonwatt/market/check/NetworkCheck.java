package org.commonwatt.market.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        List<NetworkVerdict.Action> imposed = capsOnEach(positions, instructions);
        if (positions.isEmpty() || !snapshot.solve(positions)) {
            return new NetworkVerdict.Undetermined(positions.isEmpty() ? NOTHING_KNOWN : DIVERGED, imposed);
        }
        List<Limit.OnSum> sums = sums(positions, instructions);
        List<? extends Limit> all = sums.isEmpty()
                ? physical
                : Stream.concat(physical.stream(), sums.stream()).toList();
        Condition planned = Condition.of(snapshot, all);
        if (planned.isWithinLimits()) {
            return new NetworkVerdict.WithinLimits(planned, imposed);
        }
        if (!imposed.isEmpty() && !snapshot.solveWith(capped(positions, imposed))) {
            return new NetworkVerdict.Undetermined(DIVERGED, imposed);
        }
        List<Load> loads = snapshot.circuit.network().loads();
        List<Lever> levers = Lever.all(
                snapshot,
                reserves,
                sums,
                settings.curtailment(),
                load -> zones.groupOf(loads.get(load).bus()));
        List<NetworkVerdict.Action> found = new Remedy(snapshot, all, levers).find();
        return new NetworkVerdict.Constrained(
                planned, Condition.of(snapshot, all), strictest(Stream.concat(imposed.stream(), found.stream())));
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
        return snapshot.flow;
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

    private List<NetworkVerdict.Action> capsOnEach(List<Position> positions, List<Instruction> instructions) {
        return strictest(instructions.stream()
                .filter(Instruction::perConnection)
                .flatMap(instruction -> reached(positions, instruction).stream()
                        .map(i -> new NetworkVerdict.Action.Cap(i, instruction.direction(), instruction.watts()))));
    }

    private List<Integer> reached(List<Position> positions, Instruction instruction) {
        return IntStream.range(0, positions.size())
                .filter(i -> positions.get(i).isMember()
                        && scopes.reaches(instruction, positions.get(i).load()))
                .boxed()
                .toList();
    }

    private static double[] capped(List<Position> positions, List<NetworkVerdict.Action> caps) {
        double[] watts = positions.stream().mapToDouble(Position::watts).toArray();
        for (NetworkVerdict.Action action : caps) {
            if (action instanceof NetworkVerdict.Action.Cap cap) {
                watts[cap.position()] = cap.direction().sign()
                        * Math.min((double) cap.watts(), cap.direction().sign() * watts[cap.position()]);
            }
        }
        return watts;
    }

    /** In order of position, with one cap on each in each direction. */
    private static List<NetworkVerdict.Action> strictest(Stream<NetworkVerdict.Action> actions) {
        record Subject(int position, String what) {}
        Map<Subject, NetworkVerdict.Action> kept = new LinkedHashMap<>();
        actions.forEach(action -> {
            if (action instanceof NetworkVerdict.Action.Cap cap) {
                kept.merge(
                        new Subject(cap.position(), " " + cap.direction()),
                        cap,
                        (earlier, later) ->
                                ((NetworkVerdict.Action.Cap) earlier).watts() <= cap.watts() ? earlier : later);
            } else if (action instanceof NetworkVerdict.Action.Call call) {
                kept.put(new Subject(call.position(), call.contractId()), call);
            }
        });
        return kept.values().stream()
                .sorted(Comparator.comparingInt(NetworkVerdict.Action::position))
                .toList();
    }
}
