package org.commonwatt.market.networks.flexibility;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** The terms of a reserve contract, as an operator gives them. */
record ContractInput(
        @Schema(
                description =
                        "The meter that changes its power when called. A member must hold it at some time of the contract.")
        @NotNull
        @ValidId
        String meterId,

        @Schema(description = "When the contract starts.") @NotNull
        Moment from,

        @Schema(description = "When it ends. Without it, it runs on.") @Nullable
        Moment to,

        @Schema(
                description =
                        "The hours of each day in which it stands ready. They must begin and end where periods do. All day unless given.")
        @Nullable
        DailyHours hours,

        @Schema(
                description =
                        "What a call does: with `discharge` the meter imports less or exports more, and with `charge` the reverse.",
                defaultValue = ContractInput.DEFAULT_DIRECTION)
        ReserveContract.@Nullable Direction direction,

        @Schema(description = "The most power that may be called.")
        @NotNull
        @DecimalMin("0.001")
        @Max(10_000)
        @Digits(integer = 5, fraction = 3)
        BigDecimal kw,

        @Schema(description = "The most that may be called within one day's hours. An hour at `kw` unless given.")
        @Nullable
        Energy kwh,

        @Schema(description = "What the DSO pays for each kW and hour that it stands ready.") @NotNull
        Price availabilityPrice,

        @Schema(description = "What the DSO pays for each kWh that is called and delivered.") @NotNull
        Price utilisationPrice) {
    static final String DEFAULT_DIRECTION = "discharge";
}
