package org.commonwatt.powerflow.model;

import java.util.List;

/** A fixed admittance at one bus: a capacitor, a reactor or an earthing. */
public record Shunt(String id, Admittance admittance) implements Element {

    @Override
    public List<Admittance> admittances() {
        return List.of(admittance);
    }

    @Override
    public List<String> buses() {
        return List.of(admittance.ports().get(0).from().bus());
    }
}
