package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Plans for the community's least cost with the fees on shared energy counted, within a limit"
                + " on its whole flow (Herenčić, 2022).")
public record Coordinated(
        @Schema(description = "The most that the community as a whole should import or export. No limit unless given.")
        @Nullable
        Double transformerKw)
        implements Control {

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
