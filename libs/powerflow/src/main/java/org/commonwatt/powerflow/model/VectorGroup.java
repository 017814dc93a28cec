package org.commonwatt.powerflow.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a three-phase transformer is wound, for a model that describes it by sequence values.
 *
 * @param lagDegrees of the secondary behind the primary: 30 for each hour of the clock number
 */
public record VectorGroup(Connection primary, Connection secondary, double lagDegrees) {

    private static final Pattern NAME = Pattern.compile("(?i)(d|yn?|zn?)(d|yn?|zn?)(\\d{1,2})?");

    /** One winding's. With N, its star point is earthed. */
    public enum Connection {
        Y,
        YN,
        D,
        Z,
        ZN
    }

    /**
     * All per unit.
     *
     * @param zeroImpedance what zero-sequence current meets in the windings
     * @param zeroMagnetising the admittance that it meets in the core
     * @param primaryEarthing three times the impedance between that star point and earth, as is the next
     */
    public record Values(
            Complex impedance,
            Complex magnetising,
            Complex zeroImpedance,
            Complex zeroMagnetising,
            Complex primaryEarthing,
            Complex secondaryEarthing) {

        /** With solid earthing, and the zero sequence like the positive. */
        public Values(Complex impedance, Complex magnetising) {
            this(impedance, magnetising, impedance, magnetising, Complex.ZERO, Complex.ZERO);
        }
    }

    /** Such as {@code Dyn11}. A name with no clock number lags by the degrees given. */
    public static Optional<VectorGroup> parse(String name, double lagDegrees) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new VectorGroup(
                        Connection.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
                        Connection.valueOf(parts.group(2).toUpperCase(Locale.ROOT)),
                        parts.group(3) == null ? lagDegrees : 30 * Integer.parseInt(parts.group(3))))
                : Optional.empty();
    }

    /** One side of a transformer, rated line to line. */
    public static Transformer.Winding winding(String bus, double ratedVolts, double tap) {
        return new Transformer.Winding(
                Port.wye(bus, Conductor.PHASES, Conductor.EARTH), ratedVolts / Math.sqrt(3), tap);
    }

    public VectorGroup lagging(double degrees) {
        return new VectorGroup(primary, secondary, degrees);
    }

    /** Whether zero-sequence current can enter the secondary. */
    public boolean earthsSecondary() {
        return secondary == Connection.ZN
                || (secondary == Connection.YN && (primary == Connection.D || primary == Connection.YN));
    }

    /** A pi section in each sequence, between {@link #winding}s. */
    public Transformer transformer(
            String id, Transformer.Winding from, Transformer.Winding to, double ratedVoltAmperes, Values values) {
        Complex series = values.impedance().inverse();
        Complex own = series.plus(values.magnetising().times(0.5));
        Complex through = primary == Connection.YN && secondary == Connection.YN
                ? values.zeroImpedance()
                        .plus(values.primaryEarthing())
                        .plus(values.secondaryEarthing())
                        .inverse()
                : Complex.ZERO;
        // Clock numbers 2, 6 and 10 reverse the secondary's coils, and with them its zero sequence.
        double polarity = Math.floorMod(Math.round(lagDegrees / 30), 4) == 2 ? -1 : 1;
        List<ConductorMatrix> sides = List.of(
                ConductorMatrix.fromSequence(
                        3, own, through.plus(toEarth(primary, secondary, values, values.primaryEarthing()))),
                ConductorMatrix.fromSequence(
                        3, own, through.plus(toEarth(secondary, primary, values, values.secondaryEarthing()))));
        return new Transformer(id, from, to, ratedVoltAmperes, ConductorMatrix.of(6, (row, column) -> {
            if (row / 3 == column / 3) {
                return sides.get(row / 3).get(row % 3, column % 3);
            }
            double coupling = 2 * Math.cos(Math.toRadians(lagDegrees + 120.0 * (row - column)));
            return series.times(coupling).plus(through.times(polarity)).times(-1.0 / 3);
        }));
    }

    private static Complex toEarth(Connection own, Connection other, Values values, Complex earthing) {
        Complex windings = values.zeroImpedance().plus(earthing);
        Complex core = values.zeroMagnetising();
        if (own == Connection.ZN) {
            return windings.inverse();
        }
        if (own != Connection.YN) {
            return Transformer.LEAKAGE;
        }
        return switch (other) {
            case D -> windings.inverse().plus(core);
            case YN -> core.times(0.5).plus(Transformer.LEAKAGE.times(1e-3));
            default ->
                core.times(Complex.ONE.plus(core.times(windings)).inverse()).plus(Transformer.LEAKAGE);
        };
    }
}
