package org.commonwatt.powerflow.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A two-winding transformer as a bank of single-phase units. The vector group follows from where the coils are
 * connected: the n-th coil of each winding shares a core.
 *
 * @param perUnitImpedance of both windings together, on the transformer's own rating
 */
public record Transformer(
        String id, Winding primary, Winding secondary, double ratedVoltAmperes, Complex perUnitImpedance)
        implements Element {

    /** One side's coils, and the rated voltage across each. */
    public record Winding(List<Port> coils, double coilVolts) {}

    @Override
    public List<Admittance> admittances() {
        int units = primary.coils().size();
        Complex onOneVolt = perUnitImpedance.inverse().times(ratedVoltAmperes / units);
        double[] perVolt = {1 / primary.coilVolts(), -1 / secondary.coilVolts()};
        ConductorMatrix siemens =
                ConductorMatrix.of(2, (row, column) -> onOneVolt.times(perVolt[row] * perVolt[column]));
        return IntStream.range(0, units)
                .mapToObj(unit -> new Admittance(
                        List.of(primary.coils().get(unit), secondary.coils().get(unit)), siemens))
                .toList();
    }
}
