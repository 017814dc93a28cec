package org.commonwatt.market.core.dispatch;

import java.time.Duration;

/** The least mean square of the community's flow (Paladin et al., 2021). */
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
