package org.commonwatt.market.studies;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.commonwatt.market.assets.AssetInput;
import org.commonwatt.market.core.dispatch.CentralFlattening;
import org.commonwatt.market.core.dispatch.Control;
import org.commonwatt.market.core.dispatch.HouseholdCost;
import org.commonwatt.market.core.dispatch.RuleControl;
import org.commonwatt.market.core.dispatch.TwoStage;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** What a comparison of controls is to run. */
record ControlInput(
        @Schema(description = Studies.FROM) @NotNull Moment from,
        @Schema(description = Studies.TO) @NotNull Moment to,

        @Schema(description = "Imagined batteries and cars, by id. The community's own unless given.")
        @Size(max = 1000)
        @Nullable
        Map<String, @NotNull @Valid AssetInput> assets,

        @Schema(
                description = "The ways to run them that are compared. Unless given: `rule`, `two-stage`,"
                        + " `central-flattening` and `household-cost`.")
        @Size(max = 10)
        @Nullable
        List<@NotNull Control> controls,

        @Schema(
                description =
                        "What plans are made from. Each control that plans runs once with each of these. `real` is a"
                                + " forecast from the readings up to then, and `perfect` is the readings that followed. Only `"
                                + DEFAULT_FORECAST + "` unless given.")
        @Size(min = 1, max = 2)
        @Nullable
        List<Simulator.@NotNull Foresight> forecasts,

        @Schema(
                description = "How often a new 24-hour plan is made. Live, it is every period.",
                defaultValue = "" + DEFAULT_REPLAN_HOURS)
        @Min(1)
        @Max(24)
        @Nullable
        Integer replanHours,

        @Schema(description = "The CO2 that each kWh from the grid causes. Without it, the result gives no CO2.")
        @DecimalMin("0")
        @Max(5)
        @Nullable
        Double gridKgPerKwh) {
    static final List<Control> DEFAULT_CONTROLS =
            List.of(new RuleControl(), new TwoStage(null), new CentralFlattening(), new HouseholdCost());
    static final String DEFAULT_FORECAST = "real";
    static final int DEFAULT_REPLAN_HOURS = 6;
}
