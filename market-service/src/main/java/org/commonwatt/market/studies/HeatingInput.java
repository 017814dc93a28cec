package org.commonwatt.market.studies;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.commonwatt.market.core.heating.Building;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** What a heating study is to compare. */
record HeatingInput(
        @Schema(description = Studies.FROM) @NotNull Moment from,
        @Schema(description = Studies.TO) @NotNull Moment to,

        @Schema(description = "How many identical homes are heated. As many as the members' meters unless given.")
        @Min(1)
        @Max(100_000)
        @Nullable
        Integer homes,

        @Schema(description = "How one of those homes warms and cools.") @NotNull
        Building building,

        @Schema(description = "The ways to heat them that are compared.") @NotNull @Size(min = 1, max = 10)
        List<HeatingJob.@NotNull @Valid Alternative> alternatives,

        @Schema(description = "The CO2 that each kWh from the grid causes.") @NotNull @DecimalMin("0") @Max(5)
        Double gridKgPerKwh,

        @Schema(
                description =
                        "The yearly interest on what is invested, as a fraction. At 0, assets are written off evenly.",
                defaultValue = "" + DEFAULT_COST_OF_CAPITAL)
        @DecimalMin("0")
        @Max(1)
        @Nullable
        Double costOfCapital) {
    static final double DEFAULT_COST_OF_CAPITAL = 0;
}
