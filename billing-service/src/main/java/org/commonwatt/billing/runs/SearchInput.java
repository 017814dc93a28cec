package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** The past time on which to try compensations, and which ones. */
record SearchInput(
        @Schema(description = "The start of the first period.") @NotNull
        Moment from,

        @Schema(
                description =
                        "The end of the last period. A date means the start of that day, so that day is not included.")
        @NotNull
        Moment to,

        @Schema(description = "The highest compensation to try: usually the import price less the export price.")
        @NotNull
        Price upTo,

        @Schema(
                description = "In how many equal steps the compensation goes from 0 to `upTo`.",
                defaultValue = "" + SearchInput.DEFAULT_STEPS)
        @Min(1)
        @Max(SearchInput.MAX_STEPS)
        @Nullable
        Integer steps,

        @Schema(description = "How what is shared becomes bills. Without it each of the terms has its default.")
        @Nullable
        Terms terms) {

    static final int DEFAULT_STEPS = 20;
    static final int MAX_STEPS = 50;
}
