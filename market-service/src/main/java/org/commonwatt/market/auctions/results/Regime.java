package org.commonwatt.market.auctions.results;

import org.commonwatt.market.core.check.NetworkVerdict;

/** The state of a network in one period, in USEF's colours. */
public enum Regime {
    /** No limit binds. */
    GREEN,
    /** A limit bound, and the remedy holds. */
    YELLOW,
    /** No remedy suffices: the DSO must act. */
    ORANGE,
    /** There is no answer, or none yet. */
    UNDETERMINED,
    /** The community had no network model. */
    UNCHECKED;

    public static Regime of(NetworkVerdict verdict) {
        if (verdict instanceof NetworkVerdict.Constrained constrained) {
            return constrained.remedied().isWithinLimits() ? YELLOW : ORANGE;
        }
        return verdict instanceof NetworkVerdict.WithinLimits ? GREEN : UNDETERMINED;
    }
}
