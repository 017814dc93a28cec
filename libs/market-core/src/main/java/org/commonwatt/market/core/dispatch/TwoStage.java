package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Plans for the community's least supplier bill. Batteries may then leave the plan, within a"
                + " band, to follow the community's real flow (Long et al., 2018).")
public record TwoStage(
        @Schema(
                description = "The whole width of the band around the plan, as a fraction of each battery's power. Half"
                        + " lies on each side. At 0, batteries keep to the plan.",
                defaultValue = "" + DEFAULT_BAND_WIDTH)
        Double bandWidth)
        implements Control {

    static final double DEFAULT_BAND_WIDTH = 0.5;

    public TwoStage(@Nullable Double bandWidth) {
        this.bandWidth = Bounds.within("bandWidth", requireNonNullElse(bandWidth, DEFAULT_BAND_WIDTH), 0, 4);
    }

    @Override
    public Plan plan(Situation situation, Duration timeLimit) {
        return Planner.together(situation, timeLimit, true, programme -> {
            Planner.addConnectionLimits(programme, situation);
            programme.addCommunityCost(situation.community()::prices);
        });
    }

    @Override
    public double band() {
        return bandWidth;
    }
}
