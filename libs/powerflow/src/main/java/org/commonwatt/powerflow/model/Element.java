package org.commonwatt.powerflow.model;

import java.util.List;

/** A linear part of a network. The solver knows it only by its admittances. */
public sealed interface Element permits Source, Line, Transformer, Shunt {

    String id();

    List<Admittance> admittances();

    /** The buses that it touches, in order. */
    List<String> buses();
}
