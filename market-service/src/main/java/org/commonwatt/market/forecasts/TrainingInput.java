package org.commonwatt.market.forecasts;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.platform.Moment;

/** The past time on which the solar model is trained. */
record TrainingInput(
        @Schema(description = "The start of the readings and the weather to learn from.") @NotNull
        Moment from,

        @Schema(description = "Their end. Periods that have not ended yet are not used.") @NotNull
        Moment to) {}
