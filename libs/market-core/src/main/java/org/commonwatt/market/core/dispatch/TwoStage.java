package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * A plan for the community's least supplier bill, which batteries may leave within a band to follow its real flow (Long et al., 2018).
 *
 * @param bandWidth as a fraction of each battery's power; 0.5 unless given
 */
public record TwoStage(Double bandWidth) implements Control {

    public TwoStage(@Nullable Double bandWidth) {
        this.bandWidth = Bounds.within("bandWidth", requireNonNullElse(bandWidth, 0.5), 0, 4);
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
