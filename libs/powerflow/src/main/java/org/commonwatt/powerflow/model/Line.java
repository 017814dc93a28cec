package org.commonwatt.powerflow.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A cable or overhead line of any number of conductors, as a pi section.
 *
 * @param ohms series impedance of the whole length
 * @param shuntSiemens admittance to earth of the whole length
 */
public record Line(String id, List<Node> from, List<Node> to, ConductorMatrix ohms, ConductorMatrix shuntSiemens)
        implements Element {
    /** Stands in for a link of no length, whose admittance would be infinite. It drops 0.1 mV at 1000 A. */
    private static final Complex LEAST_OHMS = new Complex(1e-7, 0);

    @Override
    public List<Admittance> admittances() {
        int size = ohms.size();
        ConductorMatrix series = ConductorMatrix.of(
                size,
                (row, column) -> row.equals(column) && ohms.get(row, row).abs() < LEAST_OHMS.re()
                        ? LEAST_OHMS
                        : ohms.get(row, column));
        ConductorMatrix halfShunt = ConductorMatrix.of(
                size, (row, column) -> shuntSiemens.get(row, column).times(0.5));
        return List.of(
                new Admittance(
                        IntStream.range(0, size)
                                .mapToObj(i -> new Port(from.get(i), to.get(i)))
                                .toList(),
                        series.inverse()),
                new Admittance(from.stream().map(Port::toEarth).toList(), halfShunt),
                new Admittance(to.stream().map(Port::toEarth).toList(), halfShunt));
    }
}
