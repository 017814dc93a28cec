package org.commonwatt.powerflow.solver;

import org.commonwatt.powerflow.model.Conductor;

/**
 * Something that can be read from a solved {@link PowerFlow}.
 *
 * @param number its place among its circuit's gauges
 * @param element the load, line, transformer or bus that it is on
 * @param conductor of a load or a coil, the first of its two
 * @param rated a load's nominal volts, the amperes that a conductor may carry, or a node's volts with no load
 */
public record Gauge(int number, Kind kind, String element, Conductor conductor, double rated) {

    /** What it reads. */
    public enum Kind {
        /** Volts across one port of a load. */
        CUSTOMER_VOLTAGE,
        /** Amperes in one conductor, midway along the line. */
        LINE_CURRENT,
        /** Amperes in one coil of the secondary. */
        TRANSFORMER_CURRENT,
        /** Negative- over positive-sequence voltage, at a three-phase bus that supplies a load or a spur with fewer phases. */
        UNBALANCE,
        /** Volts from one node to earth. */
        NODE_VOLTAGE
    }
}
