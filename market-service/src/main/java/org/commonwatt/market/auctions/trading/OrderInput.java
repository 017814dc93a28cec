package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;

/** A bid or an offer for one meter in one period. */
record OrderInput(
        @Schema(
                description =
                        "The meter that will draw or feed in the energy. A member must hold it when the period starts.")
        @NotNull
        @ValidId
        String meterId,

        @Schema(description = "`buy` for energy that the meter will draw, and `sell` for energy that it will feed in.")
        @NotNull
        Side side,

        @Schema(
                description =
                        "The energy over the whole period, above zero. What finds no neighbour is left to the member's supplier.")
        @NotNull
        Energy kwh,

        @Schema(
                description =
                        "The most that a buyer will pay a neighbour, or the least that a seller will take. Where the supplier's price is better for the member, that is the limit.")
        @NotNull
        Price price) {}
