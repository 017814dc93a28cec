package org.commonwatt.market.studies;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** What a hosting study is to add to the networks. */
record HostingInput(
        @Schema(description = Studies.FROM) @NotNull Moment from,
        @Schema(description = Studies.TO) @NotNull Moment to,

        @Schema(
                description =
                        "Generation to add, spread equally over the members' meters. `{}` is solar by the weather."
                                + " Exactly one of this and `car` is required.")
        @Nullable
        Output generator,

        @Schema(
                description =
                        "The car of which more and more are added, with its `driving`. Exactly one of this and `generator` is required.")
        @Nullable
        Storage car,

        @Schema(description = "The most to try, in kW or in cars.") @NotNull @Min(1) @Max(100_000)
        Integer most,

        @Schema(
                description = "The fraction of all generation, or of the added cars' charging, that may be curtailed.",
                defaultValue = "" + DEFAULT_MAX_CURTAILED_SHARE)
        @DecimalMin("0")
        @Max(1)
        @Nullable
        Double maxCurtailedShare,

        @Schema(
                description = "Only every so many days are simulated, which is as many times quicker.",
                defaultValue = "" + DEFAULT_EVERY_DAYS)
        @Min(1)
        @Max(30)
        @Nullable
        Integer everyDays) {
    static final double DEFAULT_MAX_CURTAILED_SHARE = 0.03;
    static final int DEFAULT_EVERY_DAYS = 1;
}
