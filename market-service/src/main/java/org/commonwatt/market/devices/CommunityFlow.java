package org.commonwatt.market.devices;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;

/** One measurement of the power that a whole community draws. */
public record CommunityFlow(
        @Schema(description = "Measured now at the community's connection, import positive.")
        @NotNull
        @Min(-1_000_000)
        @Max(1_000_000)
        Double kw) {}
