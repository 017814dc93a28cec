package org.commonwatt.powerflow.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A two-winding transformer with fixed taps. {@link VectorGroup} and {@link #ofCoils} make one.
 *
 * @param perUnit the admittance between the primary's coils and then the secondary's, each on its own rating
 */
public record Transformer(
        String id, Winding primary, Winding secondary, double ratedVoltAmperes, ConductorMatrix perUnit)
        implements Element {

    /** A winding with no path to earth gets one of this admittance, per unit, so that its voltages are defined. */
    static final Complex LEAKAGE = new Complex(0, -1e-6);

    /**
     * One side's coils, and the rated voltage across each.
     *
     * @param tap its turns, over those for the rated voltage
     */
    public record Winding(List<Port> coils, double coilVolts, double tap) {

        public Winding withTap(double other) {
            return new Winding(coils, coilVolts, other);
        }

        public String bus() {
            return coils.get(0).from().bus();
        }

        private Stream<Node> nodes() {
            return coils.stream()
                    .flatMap(coil -> Stream.of(coil.from(), coil.to()))
                    .distinct();
        }
    }

    /**
     * A bank of single-phase units: the n-th coil of each winding shares a core, so the vector group follows from where they are connected.
     *
     * @param impedance of both windings together, per unit
     * @param magnetising admittance across the secondary, per unit
     */
    public static Transformer ofCoils(
            String id,
            Winding primary,
            Winding secondary,
            double ratedVoltAmperes,
            Complex impedance,
            Complex magnetising) {
        int units = primary.coils().size();
        Complex series = impedance.inverse();
        return new Transformer(
                id, primary, secondary, ratedVoltAmperes, ConductorMatrix.of(2 * units, (row, column) -> {
                    if (row == column) {
                        return row < units ? series : series.plus(magnetising);
                    }
                    return row - column == units ? series.times(-1) : Complex.ZERO;
                }));
    }

    /** With no load, the secondary then has this times its rated voltage when the primary has its own. */
    public Transformer withRatio(double ratio) {
        return new Transformer(id, primary.withTap(1), secondary.withTap(ratio), ratedVoltAmperes, perUnit);
    }

    /** In each coil of the secondary. */
    public double ratedAmperes() {
        return ratedVoltAmperes / secondary.coils().size() / secondary.coilVolts();
    }

    /** The first is that between the coils. */
    @Override
    public List<Admittance> admittances() {
        int units = primary.coils().size();
        double[] perVolt = {1 / (primary.coilVolts() * primary.tap()), 1 / (secondary.coilVolts() * secondary.tap())};
        List<Admittance> all = new ArrayList<>();
        all.add(new Admittance(
                Stream.concat(primary.coils().stream(), secondary.coils().stream())
                        .toList(),
                ConductorMatrix.of(
                        2 * units,
                        (row, column) -> perUnit.get(row, column)
                                .times(ratedVoltAmperes / units * perVolt[row / units] * perVolt[column / units]))));
        for (Winding winding : List.of(primary, secondary)) {
            if (winding.nodes().noneMatch(Node::isEarth)) {
                List<Port> leaks = winding.nodes().map(Port::toEarth).toList();
                all.add(new Admittance(
                        leaks,
                        ConductorMatrix.diagonal(
                                leaks.size(),
                                LEAKAGE.times(ratedVoltAmperes / units / Math.pow(winding.coilVolts(), 2)))));
            }
        }
        return all;
    }

    @Override
    public List<String> buses() {
        return List.of(primary.bus(), secondary.bus());
    }
}
