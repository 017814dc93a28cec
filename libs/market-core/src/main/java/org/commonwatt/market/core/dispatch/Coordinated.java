package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * The community's least cost with the fees on shared energy counted, within a limit on its whole flow (Herenčić, 2022).
 *
 * @param transformerKw in either direction; none unless given
 */
public record Coordinated(@Nullable Double transformerKw) implements Control {

    public Coordinated {
        if (transformerKw != null) {
            Bounds.within("transformerKw", transformerKw, 0, 1e6);
        }
    }

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        double limit = requireNonNullElse(transformerKw, Double.POSITIVE_INFINITY);
        return Planner.together(situation, timeLimit, true, programme -> {
            situation
                    .sites()
                    .forEach(site -> programme.addCost(site, period -> CostCurve.prices(site.localFees()[period], 0)));
            programme.addCommunityCost(
                    period -> situation.community().prices(period).plus(CostCurve.limits(limit, limit)));
        });
    }
}
