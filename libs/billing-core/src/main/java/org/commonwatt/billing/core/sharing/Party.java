package org.commonwatt.billing.core.sharing;

/** Who is on the other side of a bill line. */
public enum Party {
    SUPPLIER,
    TSO,
    DSO,
    /** The DSO as a buyer of reserve. */
    DSO_BALANCING,
    /** Whoever receives the levies. */
    SURCHARGE,
    TAX,
    AGGREGATOR,
    /** What members pay into the pool, other members are paid out of it. */
    COMMUNITY_POOL,
    COMMUNITY_ASSETS,
    COMMUNAL_FUND,
    IMBALANCE;

    /** VAT falls on what suppliers, network operators and the aggregator charge, and on levies. */
    public boolean chargesVat() {
        return this == SUPPLIER || this == TSO || this == DSO || this == SURCHARGE || this == AGGREGATOR;
    }
}
