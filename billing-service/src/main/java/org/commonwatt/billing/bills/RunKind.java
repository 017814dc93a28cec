package org.commonwatt.billing.bills;

/** What a run does. All but an original bill the difference from the runs that they replace. */
public enum RunKind {
    ORIGINAL,
    CORRECTION,
    /** Recomputes several issued runs as one. */
    TRUE_UP,
    CANCELLATION
}
