package org.commonwatt.market.core.dispatch;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.assets.Bounds;
import org.jspecify.annotations.Nullable;

/** How a community's batteries and cars are run. */
public record DispatchSettings(
        @Schema(description = "What batteries and cars aim for. The control `rule`, which makes no plan, unless given.")
        Control control,

        @Schema(
                description = "Whether a plan must end with the charge that it starts with, rather than sell it off.",
                defaultValue = "" + DEFAULT_KEEP_CHARGE)
        Boolean keepCharge,

        @Schema(
                description =
                        "How long the search for one plan may take. If it finds none, the control `rule` runs instead.",
                defaultValue = "" + DEFAULT_TIME_LIMIT_SECONDS)
        Double timeLimitSeconds) {

    static final boolean DEFAULT_KEEP_CHARGE = true;
    static final double DEFAULT_TIME_LIMIT_SECONDS = 5;

    public static final DispatchSettings DEFAULTS = new DispatchSettings(null, null, null);

    public DispatchSettings(
            @Nullable Control control, @Nullable Boolean keepCharge, @Nullable Double timeLimitSeconds) {
        this.control = requireNonNullElse(control, new RuleControl());
        this.keepCharge = requireNonNullElse(keepCharge, DEFAULT_KEEP_CHARGE);
        this.timeLimitSeconds = Bounds.within(
                "timeLimitSeconds", requireNonNullElse(timeLimitSeconds, DEFAULT_TIME_LIMIT_SECONDS), 0, 20);
    }
}
