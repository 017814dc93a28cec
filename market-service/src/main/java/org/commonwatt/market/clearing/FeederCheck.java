package org.commonwatt.market.clearing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.check.NetworkCheck;
import org.commonwatt.market.check.NetworkVerdict;
import org.commonwatt.market.check.Position;

/** Puts a period's participants on one feeder, checks it, and hands any curtailment back to them. */
final class FeederCheck {
    private final Feeder feeder;
    private final NetworkCheck check;
    private final Map<String, OptionalInt> loads = new HashMap<>();

    FeederCheck(Feeder feeder) {
        this.feeder = feeder;
        this.check = new NetworkCheck(feeder.circuit(), feeder.settings());
    }

    boolean carries(Participant participant) {
        return loadOf(participant).isPresent();
    }

    NetworkReport run(SettlementPeriod period, List<Participant> participants, int unplacedMeters) {
        SortedMap<Integer, List<Participant>> byLoad = new TreeMap<>();
        participants.forEach(participant -> loadOf(participant)
                .ifPresent(load ->
                        byLoad.computeIfAbsent(load, key -> new ArrayList<>(1)).add(participant)));
        List<Position> positions = new ArrayList<>();
        int assumed = feeder.circuit().network().loads().size();
        for (Map.Entry<Integer, List<Participant>> connection : byLoad.entrySet()) {
            int known = 0;
            double cost = 0;
            for (Participant meter : connection.getValue()) {
                known += meter.net().isPresent() ? 1 : 0;
                cost = Math.max(cost, meter.curtailmentCost());
            }
            if (known > 0) {
                positions.add(new Position(connection.getKey(), period.watts(net(connection.getValue())), cost));
            }
            assumed -= known == connection.getValue().size() ? 1 : 0;
        }
        NetworkVerdict verdict = check.check(positions);
        List<NetworkReport.Limit> limits = new ArrayList<>();
        Energy curtailed = Energy.ZERO;
        if (verdict instanceof NetworkVerdict.Constrained constrained) {
            for (NetworkVerdict.ExportLimit limit : constrained.limits()) {
                curtailed = curtailed.plus(
                        curtail(requireNonNull(byLoad.get(limit.load())), period.energyAt(limit.watts())));
                limits.add(new NetworkReport.Limit(
                        feeder.circuit().network().loads().get(limit.load()).id(), limit.watts()));
            }
        }
        return new NetworkReport(feeder, verdict, curtailed, limits, assumed, unplacedMeters);
    }

    /** The meters behind one connection share its curtailment in proportion to their export. */
    private static Energy curtail(List<Participant> meters, Energy allowed) {
        long excess = Math.max(0, -net(meters) - allowed.milliwattHours());
        long[] parts = Apportionment.split(
                excess, meters.stream().mapToLong(Participant::export).toArray());
        for (int i = 0; i < parts.length; i++) {
            meters.get(i).curtail(parts[i]);
        }
        return new Energy(excess);
    }

    private static long net(List<Participant> meters) {
        long net = 0;
        for (Participant meter : meters) {
            net += meter.net().orElse(0);
        }
        return net;
    }

    private OptionalInt loadOf(Participant participant) {
        return loads.computeIfAbsent(participant.connection(), feeder.circuit()::findLoad);
    }
}
