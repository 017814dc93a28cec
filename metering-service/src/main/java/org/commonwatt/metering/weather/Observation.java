package org.commonwatt.metering.weather;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a file does not give stays null. */
record Observation(
        @Schema(description = "The time that was observed, or that is forecast.") @NotNull
        Instant time,

        @Schema(description = "The temperature of the air, in °C. Left out, the time keeps any value that it had.")
        @Min(-90)
        @Max(60)
        @Nullable
        Double temperatureC,

        @Schema(
                description =
                        "The global irradiance on a horizontal surface, in W/m². Left out, the time keeps any value that it had.")
        @Min(0)
        @Max(2000)
        @Nullable
        Double irradiance,

        @Schema(description = "The speed of the wind, in m/s. Left out, the time keeps any value that it had.")
        @Min(0)
        @Max(120)
        @Nullable
        Double windSpeed) {}
