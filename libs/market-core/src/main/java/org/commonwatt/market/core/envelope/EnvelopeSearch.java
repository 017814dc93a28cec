package org.commonwatt.market.core.envelope;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.core.check.Limit;
import org.commonwatt.market.core.check.Limits;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.market.core.check.Snapshot;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;

/**
 * Finds the largest equal envelopes that hold by AC power flow at their worst corners. Import and export are first sized alone. Since drawing on one phase raises the
 * voltage of another, both are then shrunk by one factor until they also hold together.
 */
final class EnvelopeSearch {

    /** The AC answer at the worst corner that was found is this far inside each limit, for the sake of any that was not. */
    private static final double MARGIN = 1e-3;

    /** From each corner, the worst corners of so many of its nearest limits are tried, up to a number in all. */
    private static final int FOLLOWED = 12;

    private static final int MAX_CORNERS = 1200;
    private static final double NEAR = 0.5;

    private record Near(Limit.OnGauge limit, double headroom) {}

    private final Circuit circuit;
    private final NetworkSettings settings;
    private final Snapshot snapshot;
    private final List<Limit.OnGauge> limits;
    private final Map<Integer, List<Envelope.Connection>> members;
    private final double varsPerWatt;

    EnvelopeSearch(Circuit circuit, NetworkSettings settings, List<Envelope.Connection> connections) {
        this.circuit = circuit;
        this.settings = settings;
        snapshot = new Snapshot(circuit, settings);
        limits = new ArrayList<>(new Limits(circuit, settings).all());
        members = connections.stream().collect(groupingBy(Envelope.Connection::load));
        varsPerWatt = Load.varsAt(1, settings.importPowerFactor());
    }

    Envelope level() {
        Envelope most = new Envelope(
                members.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(Envelope.Connection::importWatts)
                        .max()
                        .orElse(0),
                members.values().stream()
                        .flatMap(List::stream)
                        .mapToLong(Envelope.Connection::exportWatts)
                        .max()
                        .orElse(0),
                null);
        Envelope allowed = withoutBrokenLimits(most);
        return shrunk(
                new Envelope(
                        shrunk(allowed.atMost(Instruction.Direction.EXPORT, 0), 0)
                                .importWatts(),
                        shrunk(allowed.atMost(Instruction.Direction.IMPORT, 0), 0)
                                .exportWatts(),
                        allowed.brokenAt()),
                MAX_CORNERS);
    }

    /** A limit that non-members can break alone cannot be kept. The members get nothing in the direction that adds to it. */
    private Envelope withoutBrokenLimits(Envelope most) {
        Envelope allowed = most;
        Envelope nothing = most.atMost(0, 0);
        for (Corner corner : explore(nothing, MAX_CORNERS)) {
            if (!solve(corner, nothing)) {
                return new Envelope(0, 0, circuit.network().elements().get(0).id());
            }
            for (Limit.OnGauge broken : limits.stream()
                    .filter(limit -> limit.headroom(snapshot) < MARGIN)
                    .toList()) {
                double[] everyone = IntStream.range(0, circuit.network().loads().size())
                        .mapToDouble(load -> members.containsKey(load) ? 1 : 0)
                        .toArray();
                boolean byImport = broken.direction(snapshot)
                                .dot(snapshot.flow().answerTo(everyone).apply(broken.gauge()))
                        > 0;
                allowed = new Envelope(
                        byImport ? 0 : allowed.importWatts(),
                        byImport ? allowed.exportWatts() : 0,
                        requireNonNullElse(allowed.brokenAt(), broken.element()));
                limits.remove(broken);
            }
        }
        return allowed;
    }

    private Envelope shrunk(Envelope start, int corners) {
        Envelope level = start;
        for (Envelope before = null; !level.equals(before); ) {
            before = level;
            for (Corner corner : explore(level, corners)) {
                level = holds(corner, level) ? level : largestFor(corner, level);
            }
        }
        return level;
    }

    /** By bisection, to a watt. */
    private Envelope largestFor(Corner corner, Envelope tooMuch) {
        long most = Math.max(tooMuch.importWatts(), tooMuch.exportWatts());
        LongFunction<Envelope> scaled = watts -> tooMuch.atMost(
                tooMuch.importWatts() * watts / Math.max(1, most), tooMuch.exportWatts() * watts / Math.max(1, most));
        long fine = 0;
        for (long broken = most; broken - fine > 1; ) {
            long middle = (fine + broken) / 2;
            if (holds(corner, scaled.apply(middle))) {
                fine = middle;
            } else {
                broken = middle;
            }
        }
        return scaled.apply(fine);
    }

    /** The corners that break a limit, of those by phase and of up to so many that they lead to. */
    private List<Corner> explore(Envelope level, int most) {
        Set<Corner> seen = Corner.byPhase(circuit, members::containsKey);
        Deque<Corner> open = new ArrayDeque<>(seen);
        List<Corner> breaking = new ArrayList<>();
        while (!open.isEmpty()) {
            Corner corner = open.remove();
            if (!holds(corner, level)) {
                breaking.add(corner);
            } else if (seen.size() < most) {
                limits.stream()
                        .map(limit -> new Near(limit, limit.headroom(snapshot)))
                        .filter(near -> near.headroom() < NEAR)
                        .sorted(Comparator.comparingDouble(Near::headroom))
                        .limit(FOLLOWED)
                        .map(near -> Corner.worstFor(near.limit(), snapshot, members::containsKey, varsPerWatt))
                        .filter(seen::add)
                        .forEach(open::add);
            }
        }
        return breaking;
    }

    private boolean holds(Corner corner, Envelope level) {
        return solve(corner, level) && limits.stream().allMatch(limit -> limit.headroom(snapshot) >= MARGIN);
    }

    private boolean solve(Corner corner, Envelope level) {
        for (int load = 0; load < circuit.network().loads().size(); load++) {
            List<Envelope.Connection> here = members.get(load);
            if (here == null) {
                snapshot.flow()
                        .resetLoad(
                                load,
                                corner.importAt().get(load) == Corner.NONE
                                        ? 0
                                        : settings.scaleOf(
                                                circuit.network().loads().get(load)));
                continue;
            }
            double drawn = 0;
            double fed = 0;
            for (Envelope.Connection connection : here) {
                drawn += Math.min(level.importWatts(), connection.importWatts());
                fed += Math.min(level.exportWatts(), connection.exportWatts());
            }
            for (int port = circuit.firstPort(load); port < circuit.firstPort(load + 1); port++) {
                double imported = corner.importAt().get(load) == port ? drawn : 0;
                snapshot.flow()
                        .setPort(
                                port,
                                imported - (corner.exportAt().get(load) == port ? fed : 0),
                                imported * varsPerWatt);
            }
        }
        return snapshot.flow().solve() == PowerFlow.Outcome.CONVERGED;
    }
}
