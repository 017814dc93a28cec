package org.commonwatt.market.core.assets;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import org.commonwatt.contracts.ValidId;
import org.jspecify.annotations.Nullable;

/** What a battery or a car reports at one instant. */
public record Sample(
        @Schema(description = "The battery or car that reports.") @NotNull @ValidId
        String assetId,

        @Schema(description = "When it was measured. A sample that is no later than its asset's last one is ignored.")
        @NotNull
        Instant at,

        @Schema(description = "What the battery then held.") @NotNull @DecimalMin("0") @Max(1_000_000)
        Double storedKwh,

        @Schema(
                description =
                        "Its power then. Charging is positive. Without it, the battery is taken to be at its set-point.")
        @Min(-1_000_000)
        @Max(1_000_000)
        @Nullable
        Double kw,

        @Schema(
                description = "Whether a car is plugged in. That holds until the car's usual hours next change. Without"
                        + " it, those hours apply.")
        @Nullable
        Boolean pluggedIn,

        @Schema(description = "When a car will next leave. At its usual time unless given.") @Nullable
        Instant departure,

        @Schema(description = "What a car should hold when it next leaves. As its `driving` says unless given.")
        @DecimalMin("0")
        @Max(1_000_000)
        @Nullable
        Double departureKwh) {}
