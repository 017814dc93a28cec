package org.commonwatt.powerflow.model;

import java.util.List;

/** An element as the solver sees it: the currents through its ports are {@code siemens} times their voltages. */
public record Admittance(List<Port> ports, ConductorMatrix siemens) {}
