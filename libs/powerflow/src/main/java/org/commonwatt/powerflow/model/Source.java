package org.commonwatt.powerflow.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The upstream grid: a balanced three-phase voltage behind an impedance.
 *
 * @param nominalVolts line to line
 */
public record Source(String id, String bus, double nominalVolts, double perUnit, ConductorMatrix ohms)
        implements Element {
    @Override
    public List<Admittance> admittances() {
        return List.of(new Admittance(Port.wye(bus, Conductor.PHASES, Conductor.EARTH), ohms.inverse()));
    }

    /** The current into each phase that stands for the source's voltage (its Norton equivalent). */
    public Map<Node, Complex> injections() {
        ConductorMatrix siemens = ohms.inverse();
        Map<Node, Complex> injections = new LinkedHashMap<>();
        for (int row = 0; row < 3; row++) {
            for (int phase = 0; phase < 3; phase++) {
                Complex volts = Complex.polar(perUnit * nominalVolts / Math.sqrt(3), Math.toRadians(-120.0 * phase));
                injections.merge(
                        new Node(bus, Conductor.PHASES.get(row)),
                        siemens.get(row, phase).times(volts),
                        Complex::plus);
            }
        }
        return injections;
    }
}
