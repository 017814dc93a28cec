package org.commonwatt.market.core.dispatch;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;

@Schema(
        description = "Plans for the flattest flow of the whole community, which is its least mean square. Prices"
                + " play no part (Paladin et al., 2021).")
public record CentralFlattening() implements Control {

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        CostCurve square = CostCurve.square(situation.community().kw(), 1);
        return Planner.together(situation, timeLimit, false, programme -> {
            Planner.addConnectionLimits(programme, situation);
            programme.addCommunityCost(period -> square);
        });
    }
}
