package org.commonwatt.powerflow.model;

import java.util.List;

/**
 * A customer's connection. Its power is drawn in equal parts through its ports; negative power is fed in.
 *
 * @param nominalVolts across each port
 */
public record Load(String id, List<Port> ports, double nominalVolts, double watts, double vars, Response response) {

    /** What stays constant as the voltage leaves its nominal value. */
    public enum Response {
        CONSTANT_POWER,
        CONSTANT_CURRENT,
        CONSTANT_IMPEDANCE
    }

    /** The reactive power that goes with so many watts: lagging for a positive power factor, leading for a negative. */
    public static double varsAt(double watts, double powerFactor) {
        return watts * Math.sqrt(1 - powerFactor * powerFactor) / powerFactor;
    }
}
