package org.commonwatt.market.core.dispatch;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;

@Schema(
        description =
                "Plans for each home's own least cost at its supplier's prices, with wear (Paladin et al., 2021).")
public record HouseholdCost() implements Control {

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        return Planner.eachSite(
                situation,
                timeLimit,
                true,
                site -> period -> site.flow().prices(period).plus(CostCurve.prices(site.localFees()[period], 0)));
    }
}
