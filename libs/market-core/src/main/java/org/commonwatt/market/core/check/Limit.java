package org.commonwatt.market.core.check;

import java.util.Set;
import java.util.function.IntFunction;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.solver.Gauge;

/** A bound on the magnitude of something that a snapshot shows. */
public sealed interface Limit {

    LimitKind kind();

    String element();

    /** In volts, amperes, percent or watts. */
    double bound();

    /** How much of that unit is all of the room that it ever leaves, such as half the voltage band. */
    double range();

    double read(Snapshot snapshot);

    Complex phasor(Snapshot snapshot);

    /** How the phasor answers one more watt at each position. */
    IntFunction<Complex> perWatt(Snapshot snapshot);

    /** The unit phasor along which it comes nearer to its bound. */
    Complex direction(Snapshot snapshot);

    /** As a fraction of its range; negative when it is broken. */
    default double headroom(Snapshot snapshot) {
        return kind().sign() * (bound() - read(snapshot)) / range();
    }

    /** On a gauge's reading, times a factor that gives it the bound's unit. */
    record OnGauge(LimitKind kind, Gauge gauge, double factor, double bound, double range) implements Limit {

        @Override
        public String element() {
            return gauge.element();
        }

        @Override
        public double read(Snapshot snapshot) {
            return factor * snapshot.flow().read(gauge);
        }

        @Override
        public Complex phasor(Snapshot snapshot) {
            return snapshot.flow().phasor(gauge).times(factor);
        }

        @Override
        public IntFunction<Complex> perWatt(Snapshot snapshot) {
            Complex[] byPort = snapshot.flow().perWatt(gauge);
            return position -> {
                int load = snapshot.positions().get(position).load();
                int first = snapshot.circuit().firstPort(load);
                int end = snapshot.circuit().firstPort(load + 1);
                Complex sum = byPort[first];
                for (int port = first + 1; port < end; port++) {
                    sum = sum.plus(byPort[port]);
                }
                return sum.times(factor / (end - first));
            };
        }

        @Override
        public Complex direction(Snapshot snapshot) {
            double size = read(snapshot);
            return size == 0 ? Complex.ONE : phasor(snapshot).times(kind.sign() / size);
        }
    }

    /** The DSO's, on the net sum of some positions, counted in its direction. */
    record OnSum(Instruction instruction, Set<Integer> positions, double bound) implements Limit {

        /** Sums of watts are off by rounding error. */
        private static final double EXACT_WATTS = 1e-6;

        @Override
        public LimitKind kind() {
            return LimitKind.INSTRUCTION;
        }

        @Override
        public String element() {
            return instruction.id();
        }

        @Override
        public double range() {
            return Math.max(1000, Math.abs(bound));
        }

        @Override
        public double read(Snapshot snapshot) {
            double sum = instruction.direction().sign()
                    * positions.stream().mapToDouble(snapshot::watts).sum();
            return Math.abs(sum - bound) < EXACT_WATTS ? bound : sum;
        }

        @Override
        public Complex phasor(Snapshot snapshot) {
            return new Complex(read(snapshot), 0);
        }

        @Override
        public IntFunction<Complex> perWatt(Snapshot snapshot) {
            return position -> new Complex(
                    positions.contains(position) ? instruction.direction().sign() : 0, 0);
        }

        @Override
        public Complex direction(Snapshot snapshot) {
            return Complex.ONE;
        }
    }
}
