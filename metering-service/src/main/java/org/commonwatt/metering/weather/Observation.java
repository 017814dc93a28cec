package org.commonwatt.metering.weather;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a file does not give stays null. */
record Observation(
        @NotNull Instant time,

        @Schema(description = "Of the air, in °C.") @Min(-90) @Max(60) @Nullable
        Double temperatureC,

        @Schema(description = "Global, on the horizontal, in W/m².") @Min(0) @Max(2000) @Nullable
        Double irradiance,

        @Schema(description = "In m/s.") @Min(0) @Max(120) @Nullable
        Double windSpeed) {}
