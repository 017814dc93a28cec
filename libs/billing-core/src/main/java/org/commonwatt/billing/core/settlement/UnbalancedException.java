package org.commonwatt.billing.core.settlement;

import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;

/** A sharing method made or lost energy or money. No bill may come of it. */
public final class UnbalancedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message fault;

    UnbalancedException(Message fault) {
        super(Wording.ENGLISH.of(fault));
        this.fault = fault;
    }

    /** What does not balance, as a sentence. */
    public Message fault() {
        return fault;
    }
}
