package org.commonwatt.market.forecasts;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;

/** A batch of forecasts that someone else has made. */
record OutsideForecasts(
        @Schema(description = "One for each meter and period. Each replaces any that was sent for these before.")
        @NotNull
        @Size(min = 1, max = 50_000)
        List<Forecasts.@NotNull @Valid Outside> forecasts) {}
