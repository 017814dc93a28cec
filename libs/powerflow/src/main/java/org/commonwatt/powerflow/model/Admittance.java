package org.commonwatt.powerflow.model;

import java.util.List;

/** An element as the solver sees it: the currents through its ports are {@code siemens} times their voltages. */
public record Admittance(List<Port> ports, ConductorMatrix siemens) {

    /** Stands in for no impedance, whose admittance would be infinite. It drops 0.1 mV at 1000 A. */
    private static final Complex LEAST_OHMS = new Complex(1e-7, 0);

    public static Admittance ofOhms(List<Port> ports, ConductorMatrix ohms) {
        return new Admittance(
                ports,
                ConductorMatrix.of(
                                ohms.size(),
                                (row, column) ->
                                        row == column && ohms.get(row, row).abs() < LEAST_OHMS.re()
                                                ? LEAST_OHMS
                                                : ohms.get(row, column))
                        .inverse());
    }
}
