package org.commonwatt.market.assets;

import io.swagger.v3.oas.annotations.media.Schema;

/** How many samples of a batch were kept. */
public record TelemetryReport(
        int stored,

        @Schema(description = "Those that are no later than one that their asset has already.")
        int outdated) {}
