package org.commonwatt.market.core.dispatch;

import java.time.Duration;

/** Each battery charges from surplus and discharges into need, of its home or else of the community (Norbu, 2023). A car charges as soon as it is plugged in. */
public record RuleControl() implements Control {

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        return new Plan.ByRule(null);
    }
}
