package org.commonwatt.billing.core.sharing;

import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Money;

/** A method's lines for the run as a whole, and what the operator should know. */
public record Closing(List<Adjustment> adjustments, List<Message> notes) {
    static final Closing NOTHING = new Closing(List.of(), List.of());

    /** {@code basis} tells the member how the amount came about. */
    public record Adjustment(String memberId, LineKind kind, Money amount, Message basis) {}
}
