package org.commonwatt.market.clearing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.check.Curtailment;
import org.commonwatt.market.check.Instruction;
import org.commonwatt.market.check.NetworkCheck;
import org.commonwatt.market.check.NetworkVerdict;
import org.commonwatt.market.check.Position;
import org.commonwatt.market.check.Reserve;
import org.commonwatt.platform.balancing.NetworkAction;
import org.commonwatt.platform.balancing.ReserveContract;

/** Puts a period's participants on one feeder, checks it, and hands what the remedy asks back to them. */
final class FeederCheck {

    private static final Comparator<Feeder.Place> IN_ORDER =
            Comparator.comparingInt(Feeder.Place::load).thenComparing(Feeder.Place::connection);

    /** The meters behind one connection, of which at least one is known. */
    private record Connection(Feeder.Place place, List<Participant> meters) {

        long net() {
            long net = 0;
            for (Participant meter : meters) {
                net += meter.net().orElse(0);
            }
            return net;
        }
    }

    private record Placed(List<Connection> connections, List<Position> positions, int assumed) {}

    private record Meter(String id, String connection) {}

    private final Feeder feeder;
    private final List<Feeder> inForce;
    private final Grid grid;
    private final RecentActions recent;
    private final NetworkCheck check;
    private final Map<Meter, Optional<Feeder.Place>> places = new HashMap<>();

    FeederCheck(Feeder feeder, List<Feeder> inForce, Grid grid, RecentActions recent) {
        this.feeder = feeder;
        this.inForce = inForce;
        this.grid = grid;
        this.recent = recent;
        check = new NetworkCheck(feeder.circuit(), feeder.settings());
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
                        .map(connection -> new Observation.Metered(connection.place(), period.watts(connection.net())))
                        .toList(),
                placed.assumed());
    }

    NetworkReport run(SettlementPeriod period, List<Participant> participants, int unplacedMeters) {
        Placed placed = place(period, participants);
        NetworkVerdict verdict = check.check(
                placed.positions(), reserves(period, placed.connections()), grid.instructions(feeder.id(), period));
        List<NetworkAction> actions = new ArrayList<>();
        Map<Integer, Long> calledWatts = new HashMap<>();
        for (NetworkVerdict.Action action : verdict.actions()) {
            if (action instanceof NetworkVerdict.Action.Call call) {
                calledWatts.merge(call.position(), call.watts(), Long::sum);
                actions.add(call(call, placed.connections().get(call.position()), period));
            }
        }
        for (NetworkVerdict.Action action : verdict.actions()) {
            if (action instanceof NetworkVerdict.Action.Cap cap) {
                actions.addAll(cap(
                        cap,
                        placed.connections().get(cap.position()),
                        calledWatts.getOrDefault(cap.position(), 0L),
                        period));
            }
        }
        actions.forEach(action -> recent.add(period.start(), action));
        return new NetworkReport(feeder, verdict, actions, placed.assumed(), unplacedMeters);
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
            if (known > 0) {
                Connection connection = new Connection(place.getKey(), place.getValue());
                connections.add(connection);
                positions.add(new Position(place.getKey().load(), period.watts(connection.net()), cost, lately));
            }
            assumed -= known == place.getValue().size() ? 1 : 0;
        }
        return new Placed(connections, positions, assumed);
    }

    /** A meter of which nothing is known has no plan that a delivery could be measured from. */
    private List<Reserve> reserves(SettlementPeriod period, List<Connection> connections) {
        if (grid.contracts().isEmpty()) {
            return List.of();
        }
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < connections.size(); i++) {
            for (Participant meter : connections.get(i).meters()) {
                if (meter.isMember() && meter.net().isPresent()) {
                    positions.put(meter.meterId(), i);
                }
            }
        }
        List<Reserve> reserves = new ArrayList<>();
        for (ReserveContract contract : grid.contracts()) {
            Integer position = positions.get(contract.meterId());
            long watts = position == null ? 0 : recent.callableWatts(contract, period);
            if (position != null && watts > 0) {
                reserves.add(new Reserve(
                        contract.id(),
                        position,
                        contract.direction() == ReserveContract.Direction.CHARGE ? watts : -watts,
                        contract.utilisationPrice().perKwh().doubleValue()));
            }
        }
        return reserves;
    }

    private NetworkAction call(NetworkVerdict.Action.Call call, Connection connection, SettlementPeriod period) {
        ReserveContract contract = grid.contracts().stream()
                .filter(one -> one.id().equals(call.contractId()))
                .findAny()
                .orElseThrow();
        Participant meter = connection.meters().stream()
                .filter(one -> one.meterId().equals(contract.meterId()))
                .findAny()
                .orElseThrow();
        long change = Long.signum(call.watts())
                * period.energyAt(Math.abs(call.watts())).milliwattHours();
        meter.call(change);
        return new NetworkAction(
                NetworkAction.Kind.RESERVE,
                feeder.id(),
                connection.place().connection(),
                meter.meterId(),
                contract.id(),
                0,
                meter.net().orElse(0),
                change,
                contract.utilisationPrice());
    }

    /** The meters behind one connection share what it gives up in proportion to their own flow. The limit that is published is at the meter, after any reserve. */
    private List<NetworkAction> cap(
            NetworkVerdict.Action.Cap cap, Connection connection, long calledWatts, SettlementPeriod period) {
        int sign = cap.direction().sign();
        long excess = Math.max(
                0, sign * connection.net() - period.energyAt(cap.watts()).milliwattHours());
        long[] parts = Apportionment.split(
                excess,
                connection.meters().stream()
                        .mapToLong(meter -> Math.max(0, sign * meter.net().orElse(0)))
                        .toArray());
        boolean export = cap.direction() == Instruction.Direction.EXPORT;
        long limit = excess == 0 ? cap.watts() : Math.max(0, cap.watts() + sign * calledWatts);
        List<NetworkAction> actions = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Participant meter = connection.meters().get(i);
            meter.cut(export ? Side.SELL : Side.BUY, parts[i]);
            actions.add(new NetworkAction(
                    export ? NetworkAction.Kind.EXPORT_LIMIT : NetworkAction.Kind.IMPORT_LIMIT,
                    feeder.id(),
                    connection.place().connection(),
                    meter.meterId(),
                    null,
                    limit,
                    meter.net().orElse(0),
                    -sign * parts[i],
                    export ? feeder.settings().compensation() : Price.ZERO));
        }
        return actions;
    }

    private Optional<Feeder.Place> placeOf(Participant participant) {
        return places.computeIfAbsent(
                new Meter(participant.meterId(), participant.connection()),
                meter -> feeder.place(meter.id(), meter.connection(), inForce));
    }
}
