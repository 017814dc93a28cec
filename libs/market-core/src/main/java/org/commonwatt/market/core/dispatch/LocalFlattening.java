package org.commonwatt.market.core.dispatch;

import java.time.Duration;

/** The least mean square of each home's own flow (Paladin et al., 2021). */
public record LocalFlattening() implements Control {

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        return Planner.eachSite(situation, timeLimit, false, site -> {
            CostCurve square = CostCurve.square(site.flow().kw(), 1);
            return period -> square;
        });
    }
}
