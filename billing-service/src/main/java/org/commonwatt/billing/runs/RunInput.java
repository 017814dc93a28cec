package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** The run that an operator asks for. */
record RunInput(
        @Schema(description = "The start of the first period.") @NotNull
        Moment from,

        @Schema(
                description =
                        "The end of the last period. A date means the start of that day, so that day is not included.")
        @NotNull
        Moment to,

        @Schema(description = "How the members share energy, and at which prices.") @NotNull
        SharingMethod method,

        @Schema(description = "How what is shared becomes bills. Without it each of the terms has its default.")
        @Nullable
        Terms terms,

        @Schema(
                description = "Recomputes a time that issued runs cover exactly, as one, and bills the differences.",
                defaultValue = "" + RunInput.DEFAULT_TRUE_UP)
        @Nullable
        Boolean trueUp) {

    static final boolean DEFAULT_TRUE_UP = false;
}
