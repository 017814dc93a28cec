package org.commonwatt.market.core.clearing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.core.check.Curtailment;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.core.check.NetworkCheck;
import org.commonwatt.market.core.check.NetworkVerdict;
import org.commonwatt.market.core.check.Position;
import org.commonwatt.market.core.check.Reserve;
import org.commonwatt.market.core.check.Scopes;

/** Puts a period's participants on one feeder, checks it, and hands what the remedy asks back to them. */
final class FeederCheck {

    private static final Comparator<Feeder.Place> IN_ORDER =
            Comparator.comparingInt(Feeder.Place::load).thenComparing(Feeder.Place::connection);

    /** {@code position} is its place among the positions, or -1 if nothing is known of it. */
    private record Connection(Feeder.Place place, Restraints meters, int position) {}

    private record Placed(List<Connection> connections, List<Position> positions, int assumed) {}

    private record Meter(String id, String connection) {}

    private final Feeder feeder;
    private final List<Feeder> inForce;
    private final Grid grid;
    private final RecentActions recent;
    private final NetworkCheck check;
    private final Scopes scopes;
    private final Map<String, ReserveContract> contracts;
    private final Map<String, List<ReserveContract>> contractsByMeter;
    private final Map<Meter, Optional<Feeder.Place>> places = new HashMap<>();

    FeederCheck(Feeder feeder, List<Feeder> inForce, Grid grid, RecentActions recent) {
        this.feeder = feeder;
        this.inForce = inForce;
        this.grid = grid;
        this.recent = recent;
        check = new NetworkCheck(feeder.circuit(), feeder.settings());
        scopes = new Scopes(feeder.circuit().network());
        contracts = grid.contracts().stream().collect(toMap(ReserveContract::id, contract -> contract));
        contractsByMeter = grid.contracts().stream().collect(groupingBy(ReserveContract::meterId));
    }

    String networkId() {
        return feeder.id();
    }

    boolean carries(Participant participant) {
        return placeOf(participant).isPresent();
    }

    Observation observe(SettlementPeriod period, List<Participant> participants) {
        Placed placed = place(period, participants);
        return new Observation(
                feeder,
                check,
                check.observe(placed.positions(), grid.instructions(feeder.id(), period)),
                placed.connections().stream()
                        .filter(connection -> connection.position() >= 0)
                        .map(connection -> new Observation.Metered(
                                connection.place(),
                                placed.positions().get(connection.position()).watts()))
                        .toList(),
                placed.assumed());
    }

    NetworkReport run(SettlementPeriod period, List<Participant> participants, int unplacedMeters) {
        Placed placed = place(period, participants);
        List<Instruction> instructions = grid.instructions(feeder.id(), period);
        List<Reserve> reserves = new ArrayList<>();
        placed.connections().stream()
                .filter(connection -> connection.position() >= 0)
                .forEach(connection -> reserves.addAll(connection
                        .meters()
                        .reserves(
                                connection.position(),
                                meter -> contractsByMeter.getOrDefault(meter, List.of()),
                                recent)));
        NetworkVerdict verdict = check.check(placed.positions(), reserves, instructions);
        Map<Integer, List<NetworkVerdict.Action>> asked =
                verdict.actions().stream().collect(groupingBy(NetworkVerdict.Action::position));
        List<NetworkAction> actions = new ArrayList<>();
        for (Connection connection :
                asked.isEmpty() && instructions.isEmpty() ? List.<Connection>of() : placed.connections()) {
            actions.addAll(connection
                    .meters()
                    .apply(
                            asked.getOrDefault(connection.position(), List.of()),
                            imposed(connection, instructions),
                            id -> requireNonNull(contracts.get(id))));
        }
        return new NetworkReport(feeder, verdict, actions, placed.assumed(), unplacedMeters);
    }

    private Map<Instruction.Direction, Long> imposed(Connection connection, List<Instruction> instructions) {
        return instructions.stream()
                .filter(instruction -> instruction.perConnection()
                        && scopes.reaches(instruction, connection.place().load())
                        && connection.meters().meters().stream().allMatch(Participant::isMember))
                .collect(toMap(Instruction::direction, Instruction::watts, Math::min));
    }

    private Placed place(SettlementPeriod period, List<Participant> participants) {
        SortedMap<Feeder.Place, List<Participant>> byPlace = new TreeMap<>(IN_ORDER);
        participants.forEach(participant -> placeOf(participant)
                .ifPresent(place -> byPlace.computeIfAbsent(place, key -> new ArrayList<>(1))
                        .add(participant)));
        List<Connection> connections = new ArrayList<>();
        List<Position> positions = new ArrayList<>();
        int assumed = feeder.circuit().network().ratingOnly()
                ? byPlace.size()
                : feeder.circuit().network().loads().size();
        for (Map.Entry<Feeder.Place, List<Participant>> place : byPlace.entrySet()) {
            int known = 0;
            double cost = 0;
            double lately = 0;
            for (Participant meter : place.getValue()) {
                known += meter.net().isPresent() ? 1 : 0;
                cost = Math.max(cost, meter.curtailmentCost());
                if (feeder.settings().curtailment() == Curtailment.ROTATED
                        && meter.net().orElse(0) < 0) {
                    lately += recent.curtailedKwh(meter.meterId(), period.start());
                }
            }
            Restraints meters = new Restraints(feeder, period, place.getKey().connection(), place.getValue());
            connections.add(new Connection(place.getKey(), meters, known > 0 ? positions.size() : -1));
            if (known > 0) {
                positions.add(new Position(place.getKey().load(), period.watts(meters.net()), cost, lately));
            }
            assumed -= known == place.getValue().size() ? 1 : 0;
        }
        return new Placed(connections, positions, assumed);
    }

    private Optional<Feeder.Place> placeOf(Participant participant) {
        return places.computeIfAbsent(
                new Meter(participant.meterId(), participant.connection()),
                meter -> feeder.place(meter.id(), meter.connection(), inForce));
    }
}
