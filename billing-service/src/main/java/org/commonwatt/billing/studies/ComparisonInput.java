package org.commonwatt.billing.studies;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** Which past time to settle, and under which scenarios. */
record ComparisonInput(
        @Schema(description = "The start of the first period to settle.") @NotNull
        Moment from,

        @Schema(description = "The end of the last period to settle.") @NotNull
        Moment to,

        @Schema(
                description =
                        "The rules to compare. Unless given: `mid-market`, `supply-demand-ratio`, `excess-missing-ratio`, and the sharing keys `equal` and `pro-rata`.")
        @Size(min = 1, max = 30)
        @Nullable
        List<ComparisonJob.@NotNull @Valid Scenario> scenarios,

        @Schema(
                description =
                        "What savings are measured against: the name of a scenario; or `alone`, for each member with only their supplier, on that scenario's terms.",
                defaultValue = ComparisonJob.ALONE)
        @Nullable
        String baseline) {}
