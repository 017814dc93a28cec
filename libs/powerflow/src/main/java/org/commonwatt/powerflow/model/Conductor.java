package org.commonwatt.powerflow.model;

import java.util.List;

/** A wire at a bus. {@link #EARTH} is the reference: it is the same everywhere and always at zero volts. */
public enum Conductor {
    A,
    B,
    C,
    N,
    EARTH;

    public static final List<Conductor> PHASES = List.of(A, B, C);
}
