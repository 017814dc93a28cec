package org.commonwatt.market.core.clearing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.core.check.NetworkVerdict;
import org.commonwatt.market.core.check.Reserve;
import org.jspecify.annotations.Nullable;

/** Turns what a verdict asks of one connection into actions for its meters, and tells those. */
record Restraints(Feeder feeder, SettlementPeriod period, String connection, List<Participant> meters) {

    /** No contract's id can hold a slash. */
    private static final String STORES = "/";

    /** Contracts first. A meter's batteries offer only what its contracts cannot call, and neither goes beyond its capacity. */
    List<Reserve> reserves(int position, Function<String, List<ReserveContract>> contracts, RecentActions recent) {
        List<Reserve> reserves = new ArrayList<>();
        for (Participant meter : meters) {
            // A meter of which nothing is known has no plan that a delivery could be measured from.
            List<ReserveContract> own =
                    meter.isMember() && meter.net().isPresent() ? contracts.apply(meter.meterId()) : List.of();
            for (int sign = -1;
                    sign <= 1
                            && (!own.isEmpty()
                                    || meter.stores().moreImportWatts()
                                                    + meter.stores().moreExportWatts()
                                            > 0);
                    sign += 2) {
                long room = (long) (1e3
                                * meter.capacity()
                                        .limitKw(sign > 0 ? Channel.IMPORT : Channel.EXPORT)
                                        .doubleValue()
                        - sign * period.watts(meter.net().orElse(0)));
                long spare = sign > 0
                        ? meter.stores().moreImportWatts()
                        : meter.stores().moreExportWatts();
                for (ReserveContract contract : own) {
                    long watts = (contract.direction() == ReserveContract.Direction.CHARGE) == (sign > 0)
                            ? Math.min(room, recent.callableWatts(contract, period))
                            : 0;
                    if (watts > 0) {
                        reserves.add(new Reserve(
                                contract.id(),
                                position,
                                sign * watts,
                                contract.utilisationPrice().perKwh().doubleValue(),
                                true));
                        room -= watts;
                        spare -= watts;
                    }
                }
                if (Math.min(room, spare) > 0) {
                    reserves.add(new Reserve(
                            meter.meterId() + STORES + sign,
                            position,
                            sign * Math.min(room, spare),
                            meter.stores().wearCost().perKwh().doubleValue(),
                            false));
                }
            }
        }
        return reserves;
    }

    /** {@code imposed} is the DSO's limit on this connection in each direction that has one, which is published whether or not it binds. */
    List<NetworkAction> apply(
            List<NetworkVerdict.Action> asked,
            Map<Instruction.Direction, Long> imposed,
            Function<String, ReserveContract> contracts) {
        List<NetworkAction> actions = new ArrayList<>();
        Map<Instruction.Direction, Long> caps = new EnumMap<>(Instruction.Direction.class);
        long calledWatts = 0;
        for (NetworkVerdict.Action action : asked) {
            if (action instanceof NetworkVerdict.Action.Call call) {
                calledWatts += call.watts();
                actions.add(call(call, call.reserveId().contains(STORES) ? null : contracts.apply(call.reserveId())));
            } else if (action instanceof NetworkVerdict.Action.Cap cap) {
                caps.put(cap.direction(), cap.watts());
            }
        }
        for (Instruction.Direction direction : Instruction.Direction.values()) {
            Long cap = caps.get(direction);
            long limit = Math.min(
                    imposed.getOrDefault(direction, Long.MAX_VALUE),
                    cap == null ? Long.MAX_VALUE : Math.max(0, cap + direction.sign() * calledWatts));
            if (limit != Long.MAX_VALUE) {
                actions.addAll(cap(
                        direction,
                        cap == null
                                ? 0
                                : Math.max(
                                        0,
                                        direction.sign() * net()
                                                - period.energyAt(cap).milliwattHours()),
                        limit));
            }
        }
        return actions;
    }

    long net() {
        long net = 0;
        for (Participant meter : meters) {
            net += meter.net().orElse(0);
        }
        return net;
    }

    private NetworkAction call(NetworkVerdict.Action.Call call, @Nullable ReserveContract contract) {
        String meterId = contract != null
                ? contract.meterId()
                : call.reserveId().substring(0, call.reserveId().indexOf(STORES));
        Participant meter = meters.stream()
                .filter(one -> one.meterId().equals(meterId))
                .findAny()
                .orElseThrow();
        long change = Long.signum(call.watts())
                * period.energyAt(Math.abs(call.watts())).milliwattHours();
        meter.call(change);
        return new NetworkAction(
                contract == null ? NetworkAction.Kind.STORAGE : NetworkAction.Kind.RESERVE,
                feeder.id(),
                connection,
                meterId,
                contract == null ? null : contract.id(),
                0,
                meter.baseline(change),
                change,
                contract == null ? Price.ZERO : contract.utilisationPrice());
    }

    /** The meters share what the connection gives up in proportion to their own flow. The limit is at the meter, after any call. */
    private List<NetworkAction> cap(Instruction.Direction direction, long givenUp, long limitWatts) {
        int sign = direction.sign();
        long[] parts = Apportionment.split(
                givenUp,
                meters.stream()
                        .mapToLong(meter -> Math.max(0, sign * meter.net().orElse(0)))
                        .toArray());
        boolean export = direction == Instruction.Direction.EXPORT;
        List<NetworkAction> actions = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Participant meter = meters.get(i);
            meter.cut(export ? Side.SELL : Side.BUY, parts[i]);
            actions.add(new NetworkAction(
                    export ? NetworkAction.Kind.EXPORT_LIMIT : NetworkAction.Kind.IMPORT_LIMIT,
                    feeder.id(),
                    connection,
                    meter.meterId(),
                    null,
                    limitWatts,
                    meter.baseline(-sign),
                    -sign * parts[i],
                    export ? feeder.settings().compensation() : Price.ZERO));
        }
        return actions;
    }
}
