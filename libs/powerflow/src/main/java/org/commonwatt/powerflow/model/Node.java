package org.commonwatt.powerflow.model;

import java.util.List;

/** One conductor at one bus: the place that has a voltage. */
public record Node(String bus, Conductor conductor) {
    public static List<Node> of(String bus, List<Conductor> conductors) {
        return conductors.stream().map(conductor -> new Node(bus, conductor)).toList();
    }

    public boolean isEarth() {
        return conductor == Conductor.EARTH;
    }

    @Override
    public String toString() {
        return "bus " + bus + " conductor " + conductor;
    }
}
