package org.commonwatt.powerflow.model;

import java.util.List;

/** A linear part of a network. The solver knows it only by its admittances. */
public sealed interface Element permits Source, Line, Transformer {
    String id();

    List<Admittance> admittances();
}
