package org.commonwatt.market.core.check;

/** Who gives up export when a limit binds. A rule groups the exporters and prices them; those in a group lose the same fraction. */
public enum Curtailment {
    /** Each by itself, so that as little value as possible is lost. */
    LEAST_COST,

    /** All behind one transformer together, wherever on its feeders they are. */
    EQUAL_SHARE,

    /** Each by itself, but the more a connection has lost of late, the dearer it is. */
    ROTATED;

    /** With this added to what each has lost, the first kWh is not infinitely cheaper than the second. */
    private static final double HEAD_START_KWH = 1;

    double cost(Position exporter) {
        return this == ROTATED
                ? exporter.curtailmentCost() * Math.pow(HEAD_START_KWH + exporter.curtailedLatelyKwh(), 2)
                : exporter.curtailmentCost();
    }
}
