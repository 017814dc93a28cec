package org.commonwatt.market.households;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** One period's price and traffic light for one household. */
record HouseholdSignal(
        Instant start,
        Instant end,
        TrafficLight.Colour colour,
        TrafficLight.Advice advice,

        @Schema(
                description =
                        "What one more kWh is expected to cost, with fees. It is a forecast, not a bill. Null with no tariff.")
        @Nullable
        Price price,

        @Schema(description = "What the community is expected to import.")
        BigDecimal communityKw,

        @Schema(description = "Whether it will not change again.")
        boolean frozen) {}
