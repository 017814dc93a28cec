package org.commonwatt.market.forecasts;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** Without the meter's batteries and cars. What is not known is null. */
record MeterForecast(
        Instant start,
        Instant end,

        @Schema(description = "What the home uses; or imports, where its generation is not measured.") @Nullable
        Energy loadKwh,

        @Schema(description = "What it makes; or exports.") @Nullable
        Energy generationKwh,

        @Schema(description = "The most that a neighbour's kWh is worth to it: the supplier's price with fees and VAT.")
        @Nullable
        Price importPrice,

        @Nullable Price exportPrice) {}
