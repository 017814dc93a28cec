package org.commonwatt.market.core.check;

import java.util.List;
import java.util.function.Function;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.solver.Gauge;
import org.jspecify.annotations.Nullable;

/** How much more the members could draw or feed in, in equal parts, if every phasor went on as it answers the first watt. */
final class Headroom {

    private double imports = Double.POSITIVE_INFINITY;
    private double exports = Double.POSITIVE_INFINITY;

    Headroom(Snapshot snapshot, List<? extends Limit> limits) {
        double[] parts = new double[snapshot.circuit().network().loads().size()];
        long members = snapshot.positions().stream().filter(Position::isMember).count();
        snapshot.positions().stream()
                .filter(Position::isMember)
                .forEach(member -> parts[member.load()] += 1.0 / members);
        Function<Gauge, Complex> answers = snapshot.flow().answerTo(parts);
        for (Limit limit : limits) {
            if (limit instanceof Limit.OnGauge gauged) {
                narrow(
                        gauged,
                        gauged.phasor(snapshot),
                        answers.apply(gauged.gauge()).times(gauged.factor()));
            } else if (limit instanceof Limit.OnSum sum) {
                narrow(
                        sum.bound() - sum.read(snapshot),
                        sum.instruction().direction().sign() * sum.positions().size() / (double) members);
            }
        }
    }

    @Nullable
    Long importWatts() {
        return watts(imports);
    }

    @Nullable
    Long exportWatts() {
        return watts(exports);
    }

    private void narrow(Limit limit, Complex now, Complex perWatt) {
        double size = Math.sqrt(now.dot(now));
        if (limit.kind() == LimitKind.OVER_VOLTAGE
                || limit.kind() == LimitKind.UNDER_VOLTAGE
                || size >= limit.bound()) {
            narrow(limit.kind().sign() * (limit.bound() - size), limit.kind().sign() * now.dot(perWatt) / size);
        } else if (perWatt.dot(perWatt) > 0) {
            // A current may pass through zero and reach its rating on the other side.
            double middle = -now.dot(perWatt) / perWatt.dot(perWatt);
            double half =
                    Math.sqrt(middle * middle + (limit.bound() * limit.bound() - size * size) / perWatt.dot(perWatt));
            imports = Math.min(imports, middle + half);
            exports = Math.min(exports, half - middle);
        }
    }

    private void narrow(double room, double usedPerWatt) {
        if (usedPerWatt > 0) {
            imports = Math.min(imports, room / usedPerWatt);
        } else if (usedPerWatt < 0) {
            exports = Math.min(exports, -room / usedPerWatt);
        }
    }

    private static @Nullable Long watts(double room) {
        return Double.isInfinite(room) && room > 0 ? null : (long) Math.max(0, room);
    }
}
