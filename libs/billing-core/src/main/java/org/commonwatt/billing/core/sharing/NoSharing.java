package org.commonwatt.billing.core.sharing;

import java.util.List;

/** Everyone deals with their supplier alone. */
public record NoSharing() implements PeriodMethod {
    @Override
    public List<Share> share(Positions positions) {
        return List.of();
    }

    @Override
    public String rule() {
        return "No energy is shared.";
    }
}
