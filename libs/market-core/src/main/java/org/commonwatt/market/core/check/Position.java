package org.commonwatt.market.core.check;

/**
 * The mean power of one connection over a period, import positive.
 *
 * @param load the load of the network that it is on. Several share one only where nothing is known but a transformer's rating
 * @param curtailmentCost what each kWh of its export is worth; above zero, or {@link #FIXED}
 */
public record Position(int load, double watts, double curtailmentCost, double curtailedLatelyKwh) {

    /** The cost for a neighbour who is no member, and whom the community cannot limit. */
    public static final double FIXED = Double.POSITIVE_INFINITY;

    boolean isMember() {
        return curtailmentCost != FIXED;
    }
}
