package org.commonwatt.market.check;

/**
 * The mean power of one load of the network over a period, import positive.
 *
 * @param curtailmentCost what each kWh of its export is worth; above zero, or {@link #FIXED}
 */
public record Position(int load, double watts, double curtailmentCost) {
    /** The cost for a neighbour who is no member, and whom the community cannot curtail. */
    public static final double FIXED = Double.POSITIVE_INFINITY;

    boolean canBeCurtailed() {
        return watts < 0 && curtailmentCost != FIXED;
    }
}
