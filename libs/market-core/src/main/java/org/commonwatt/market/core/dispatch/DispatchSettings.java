package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNullElse;

import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * How a community's batteries and cars are run.
 *
 * @param control the rule unless given
 * @param keepCharge whether a plan must end with the charge that it starts with, rather than sell it off; true unless given
 * @param timeLimitSeconds for one plan, after which the rule runs; 5 unless given
 */
public record DispatchSettings(Control control, Boolean keepCharge, Double timeLimitSeconds) {

    public static final DispatchSettings DEFAULTS = new DispatchSettings(null, null, null);

    public DispatchSettings(
            @Nullable Control control, @Nullable Boolean keepCharge, @Nullable Double timeLimitSeconds) {
        this.control = requireNonNullElse(control, new RuleControl());
        this.keepCharge = requireNonNullElse(keepCharge, true);
        this.timeLimitSeconds = Bounds.within("timeLimitSeconds", requireNonNullElse(timeLimitSeconds, 5.0), 0, 20);
    }
}
