package org.commonwatt.market.core.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest use of the levers that keeps every limit: a linear programme on the AC solution's sensitivities, checked by AC power flow, and repeated from
 * there until it holds and wastes nothing. Where nothing keeps them all, it goes as far as the levers can.
 */
final class Remedy {

    private static final int MAX_ROUNDS = 30;
    private static final int PATIENCE = 12;

    /** The programme aims this far inside each limit, as a fraction of its range, so that the AC answer falls inside too. For a voltage it is about 1 mV. */
    private static final double MARGIN = 5e-5;

    /** A plan this near to a limit has nothing worth gaining. */
    private static final double TIGHT = 4e-4;

    /** Limits join the programme as they come this near, and so many in each round. */
    private static final double NEAR = 0.1;

    private static final int JOINING = 150;

    /** The cosine of 2.5 degrees. */
    private static final double SAME_DIRECTION = 0.999;

    /** {@code used} is the fraction of each lever that the actions really use, and {@code excess} how far all limits are broken together. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and made thousands of times a second.
    private record Plan(
            List<NetworkVerdict.Action> actions,
            double[] own,
            double[] called,
            double[] used,
            double cost,
            double headroom,
            double excess) {}

    private record Near(Limit limit, double headroom) {}

    private final Snapshot snapshot;
    private final List<? extends Limit> limits;
    private final List<Lever> levers;
    private final double[] costs;
    private final double[] planned;

    /** A current or an unbalance must stay within a circle. Each direction in which it has been seen adds a tangent to that. */
    private final Map<Limit, List<Complex>> watched = new LinkedHashMap<>();

    /** The snapshot must have the positions on it, and stand solved unless all limits are instructions. */
    Remedy(Snapshot snapshot, List<? extends Limit> limits, List<Lever> levers) {
        this.snapshot = snapshot;
        this.limits = limits;
        this.levers = levers;
        costs = levers.stream().mapToDouble(Lever::cost).toArray();
        planned = snapshot.positions().stream().mapToDouble(Position::watts).toArray();
    }

    /** Leaves the snapshot solved with the actions taken. */
    List<NetworkVerdict.Action> find() {
        Plan best = assess(List.of(), planned, new double[planned.length], new double[levers.size()]);
        Plan current = best;
        double margin = MARGIN;
        for (int round = 0; round < MAX_ROUNDS && !levers.isEmpty(); round++) {
            double[] wanted = programme(current, margin, false).solve();
            boolean curable = wanted != null;
            wanted = curable ? wanted : programme(current, margin, true).solve();
            Plan next = wanted == null ? null : apply(wanted);
            if (next == null) {
                break;
            }
            if (next.excess() == 0
                    ? best.excess() > 0 || next.cost() < best.cost()
                    : next.excess() < best.excess() - 1e-9) {
                best = next;
            }
            if ((next.headroom() >= 0 && next.headroom() < margin + TIGHT)
                    || ((!curable || next.headroom() >= 0) && next.actions().equals(current.actions()))) {
                break;
            }
            if (curable && next.headroom() < 0 && round > 0 && (next.headroom() > -10 * margin || round > PATIENCE)) {
                // So small a miss comes from rounding to whole watts, and so late a one from going round in circles.
                margin *= 2;
            }
            current = next;
        }
        snapshot.solveWith(best.own(), best.called());
        return best.actions();
    }

    /** Where not all can be kept, the DSO's instructions come first. */
    private static double weight(Limit limit) {
        return limit.kind() == LimitKind.INSTRUCTION ? 1000 : 1;
    }

    /** Linearised at the plan that the snapshot stands solved for. */
    private LinearProgramme programme(Plan at, double margin, boolean soft) {
        LinearProgramme programme = new LinearProgramme(costs);
        watched.forEach((limit, directions) -> {
            IntFunction<Complex> perWatt = limit.perWatt(snapshot);
            Complex[] perUse = new Complex[levers.size()];
            Complex unused = limit.phasor(snapshot);
            for (int i = 0; i < perUse.length; i++) {
                perUse[i] = Complex.ZERO;
                for (Lever.Move move : levers.get(i).moves()) {
                    perUse[i] = perUse[i].plus(perWatt.apply(move.position()).times(move.watts()));
                }
                unused = unused.minus(perUse[i].times(at.used()[i]));
            }
            for (Complex direction : directions) {
                double[] row = new double[perUse.length];
                double taken = 0;
                for (int i = 0; i < row.length; i++) {
                    row[i] = direction.dot(perUse[i]) / limit.range();
                    // Cutting another phase's export raises a low voltage a little, which is not worth it where it
                    // cannot cure.
                    // And demand is cut only for the DSO, so no other limit may count on that.
                    boolean unwanted = levers.get(i).cutsDemand()
                            ? limit.kind() != LimitKind.INSTRUCTION
                            : soft
                                    && limit.kind() == LimitKind.UNDER_VOLTAGE
                                    && levers.get(i).curtails();
                    if (unwanted && row[i] < 0) {
                        taken += row[i] * at.used()[i];
                        row[i] = 0;
                    }
                }
                double room = (limit.kind().sign() * limit.bound() - direction.dot(unused)) / limit.range();
                programme.require(
                        row,
                        room - taken - (limit.kind() == LimitKind.INSTRUCTION ? 0 : margin),
                        soft ? weight(limit) : 0);
            }
        });
        return programme;
    }

    /** Actions are in whole watts, rounded to the safe side, and it is those that are checked. */
    private @Nullable Plan apply(double[] wanted) {
        Map<Integer, NetworkVerdict.Action> caps = new TreeMap<>();
        List<NetworkVerdict.Action> calls = new ArrayList<>();
        double[] own = planned.clone();
        double[] called = new double[planned.length];
        double[] used = new double[levers.size()];
        for (int i = 0; i < used.length; i++) {
            double most = 0;
            for (Lever.Move move : levers.get(i).moves()) {
                most += Math.abs(move.watts());
                int at = move.position();
                double change = Math.min(1, wanted[i]) * Math.abs(move.watts());
                if (change < 1e-7) {
                    continue;
                }
                if (move.reserveId() != null) {
                    long watts = (long) Math.copySign(Math.ceil(change - 1e-9), move.watts());
                    calls.add(new NetworkVerdict.Action.Call(at, move.reserveId(), watts));
                    called[at] += watts;
                    used[i] += Math.abs(watts);
                } else {
                    long cap = (long) Math.max(0, Math.abs(own[at]) - change + 1e-9);
                    caps.put(
                            at,
                            new NetworkVerdict.Action.Cap(
                                    at,
                                    move.watts() > 0 ? Instruction.Direction.EXPORT : Instruction.Direction.IMPORT,
                                    cap));
                    used[i] += Math.abs(own[at]) - cap;
                    own[at] = Math.copySign((double) cap, own[at]);
                }
            }
            used[i] /= most;
        }
        return snapshot.solveWith(own, called) || limits.stream().allMatch(Limit.OnSum.class::isInstance)
                ? assess(Stream.concat(caps.values().stream(), calls.stream()).toList(), own, called, used)
                : null;
    }

    private Plan assess(List<NetworkVerdict.Action> actions, double[] own, double[] called, double[] used) {
        double least = Double.POSITIVE_INFINITY;
        double excess = 0;
        List<Near> near = new ArrayList<>();
        for (Limit limit : limits) {
            double headroom = limit.headroom(snapshot);
            least = Math.min(least, headroom);
            excess += headroom < 0 ? weight(limit) * -headroom : 0;
            if (headroom < NEAR && !watched.containsKey(limit)) {
                near.add(new Near(limit, headroom));
            }
        }
        near.stream()
                .sorted(Comparator.comparingDouble(Near::headroom))
                .limit(JOINING)
                .forEach(joining -> watched.put(joining.limit(), new ArrayList<>()));
        watched.forEach((limit, directions) -> {
            Complex now = limit.direction(snapshot);
            directions.removeIf(earlier -> limit.kind() == LimitKind.OVER_VOLTAGE
                    || limit.kind() == LimitKind.UNDER_VOLTAGE
                    || earlier.dot(now) > SAME_DIRECTION);
            directions.add(now);
        });
        return new Plan(
                actions,
                own,
                called,
                used,
                IntStream.range(0, used.length)
                        .mapToDouble(i -> used[i] * costs[i])
                        .sum(),
                least,
                excess);
    }
}
