package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.platform.Moment;

/** The time to check before it is billed. */
record CheckInput(
        @Schema(description = "The start of the first period.") @NotNull
        Moment from,

        @Schema(
                description =
                        "The end of the last period. A date means the start of that day, so that day is not included.")
        @NotNull
        Moment to) {}
