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
        @NotNull @ValidId String assetId,
        @NotNull Instant at,
        @NotNull @DecimalMin("0") @Max(1_000_000) Double storedKwh,

        @Schema(description = "Charging is positive.") @Min(-1_000_000) @Max(1_000_000) @Nullable
        Double kw,

        @Schema(description = "For a car. It holds until the car's usual hours next change.") @Nullable
        Boolean pluggedIn,

        @Schema(description = "When it will next leave, in place of its usual time.") @Nullable
        Instant departure,

        @Schema(description = "What it should then hold.") @DecimalMin("0") @Max(1_000_000) @Nullable
        Double departureKwh) {}
