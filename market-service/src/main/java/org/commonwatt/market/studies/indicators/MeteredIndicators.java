package org.commonwatt.market.studies.indicators;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;

/** The indicators of a time, by the members' readings. */
record MeteredIndicators(
        Instant from,
        Instant to,

        @Schema(description = "Periods of members' meters that had no reading, and are left out.")
        long missingReadings,

        @JsonUnwrapped Indicators indicators) {}
