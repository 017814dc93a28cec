package org.commonwatt.market.studies;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.platform.Moment;

/** What a sizing study is to try. */
record SizingInput(
        @Schema(description = Studies.FROM) @NotNull Moment from,
        @Schema(description = Studies.TO) @NotNull Moment to,

        @Schema(description = "The assets that the community thinks of buying, and how to search their sizes.") @NotNull
        SizingOptions options) {}
