package org.commonwatt.market.core.dispatch;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;

@Schema(
        description = "No plan. Each battery charges from surplus and discharges into need: that of its home, or"
                + " of the community if that owns it. A car charges as soon as it is plugged in (Norbu, 2023).")
public record RuleControl() implements Control {

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        return new Plan.ByRule(null);
    }
}
