package org.commonwatt.billing.core.sharing;

import java.util.List;
import org.commonwatt.contracts.messages.Message;

/** Everyone deals with their supplier alone. */
public record NoSharing() implements PeriodMethod {
    @Override
    public List<Share> share(Positions positions) {
        return List.of();
    }

    @Override
    public Message rule() {
        return Message.of("bill.rule.none");
    }
}
