package org.commonwatt.billing.core.sharing;

import org.commonwatt.contracts.messages.Message;

import java.util.List;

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
