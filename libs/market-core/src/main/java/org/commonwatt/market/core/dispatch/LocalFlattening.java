package org.commonwatt.market.core.dispatch;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;

@Schema(
        description = "Plans for the flattest flow of each home, which is its least mean square. Prices play no"
                + " part (Paladin et al., 2021).")
public record LocalFlattening() implements Control {

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        return Planner.eachSite(situation, timeLimit, false, site -> {
            CostCurve square = CostCurve.square(site.flow().kw(), 1);
            return period -> square;
        });
    }
}
