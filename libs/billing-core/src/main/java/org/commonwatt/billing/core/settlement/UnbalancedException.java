package org.commonwatt.billing.core.settlement;

/** A sharing method made or lost energy or money. No bill may come of it. */
public final class UnbalancedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnbalancedException(String message) {
        super(message);
    }
}
