package org.commonwatt.metering.communities;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.jspecify.annotations.Nullable;

/** What an operator says about a community. */
record CommunityInput(
        @Schema(description = "The community's name, as people see it.") @NotBlank @Size(max = 200)
        String name,

        @Schema(description = "The zone in which its days and months begin.", example = "Europe/London") @NotNull
        String timeZone,

        @Schema(description = "The currency of all its prices and bills, as an ISO 4217 code.", example = "GBP")
        @NotNull
        String currency,

        @Schema(
                description =
                        "The length of a settlement period, over which energy is traded and billed: 15, 30 or 60.",
                defaultValue = "" + DEFAULT_PERIOD_MINUTES)
        @Nullable
        Integer periodMinutes,

        @Schema(description = "Marks made-up data, as the demo does.", defaultValue = "" + DEFAULT_GENERATED) @Nullable
        Boolean generated) {
    static final int DEFAULT_PERIOD_MINUTES = 30;
    static final boolean DEFAULT_GENERATED = false;
}
