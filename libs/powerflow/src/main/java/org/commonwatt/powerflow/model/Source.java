package org.commonwatt.powerflow.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The upstream grid: a balanced three-phase voltage behind an impedance.
 *
 * @param nominalVolts line to line
 * @param degrees of its first phase
 */
public record Source(
        String id, List<Port> phases, double nominalVolts, double perUnit, double degrees, ConductorMatrix ohms)
        implements Element {

    /** So small that it drops a microvolt at 1000 A. */
    public static final Complex STIFF_OHMS = new Complex(0, 1e-9);

    /** With an earthed star point. */
    public Source(String id, String bus, double nominalVolts, double perUnit, ConductorMatrix ohms) {
        this(id, Port.wye(bus, Conductor.PHASES, Conductor.EARTH), nominalVolts, perUnit, 0, ohms);
    }

    public String bus() {
        return phases.get(0).from().bus();
    }

    public Source at(double otherPerUnit) {
        return new Source(id, phases, nominalVolts, otherPerUnit, degrees, ohms);
    }

    @Override
    public List<Admittance> admittances() {
        return List.of(new Admittance(phases, ohms.inverse()));
    }

    @Override
    public List<String> buses() {
        return List.of(bus());
    }

    /** The current into each node that stands for the source's voltage (its Norton equivalent). */
    public Map<Node, Complex> injections() {
        ConductorMatrix amperes = ohms.inverse()
                .times(ConductorMatrix.of(
                        3,
                        1,
                        (phase, column) -> Complex.polar(
                                perUnit * nominalVolts / Math.sqrt(3), Math.toRadians(degrees - 120.0 * phase))));
        Map<Node, Complex> injections = new LinkedHashMap<>();
        for (int phase = 0; phase < 3; phase++) {
            injections.merge(phases.get(phase).from(), amperes.get(phase, 0), Complex::plus);
            injections.merge(phases.get(phase).to(), amperes.get(phase, 0).times(-1), Complex::plus);
        }
        injections.keySet().removeIf(Node::isEarth);
        return injections;
    }
}
