package org.commonwatt.kernel;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a tariff adds to the price of energy. All are before VAT, and nothing unless given. */
public record Charges(
        @Schema(description = "The local network's fee on energy from the supplier, before VAT.", defaultValue = "0")
        Price distributionFee,

        @Schema(description = "The national grid's fee on energy from the supplier, before VAT.", defaultValue = "0")
        Price transmissionFee,

        @Schema(description = "Taxes and levies on energy from the supplier, before VAT.", defaultValue = "0")
        Price levy,

        @Schema(
                description = "The network operator's fee on energy bought from the community, before VAT.",
                defaultValue = "0")
        Price sharedEnergyFee,

        @Schema(
                description = "The fee of whoever runs the community on energy bought from it, before VAT.",
                defaultValue = "0")
        Price aggregatorFee,

        @Schema(description = "The supplier's fixed charge, before VAT.", defaultValue = "0")
        Money standingCharge,

        @Schema(description = "The fixed charge of whoever runs the community, before VAT.", defaultValue = "0")
        Money aggregatorDailyFee,

        @Schema(description = "The rate of VAT, such as 0.05 for 5%.", defaultValue = "0")
        BigDecimal vatRate) {
    public static final Charges NONE = new Charges(null, null, null, null, null, null, null, null);

    public Charges(
            @Nullable Price distributionFee,
            @Nullable Price transmissionFee,
            @Nullable Price levy,
            @Nullable Price sharedEnergyFee,
            @Nullable Price aggregatorFee,
            @Nullable Money standingCharge,
            @Nullable Money aggregatorDailyFee,
            @Nullable BigDecimal vatRate) {
        this.distributionFee = requireNonNullElse(distributionFee, Price.ZERO);
        this.transmissionFee = requireNonNullElse(transmissionFee, Price.ZERO);
        this.levy = requireNonNullElse(levy, Price.ZERO);
        this.sharedEnergyFee = requireNonNullElse(sharedEnergyFee, Price.ZERO);
        this.aggregatorFee = requireNonNullElse(aggregatorFee, Price.ZERO);
        this.standingCharge = requireNonNullElse(standingCharge, Money.ZERO).asCost("standingCharge");
        this.aggregatorDailyFee =
                requireNonNullElse(aggregatorDailyFee, Money.ZERO).asCost("aggregatorDailyFee");
        this.vatRate = Fractions.checked("vatRate", requireNonNullElse(vatRate, BigDecimal.ZERO));
    }

    public Charges withNetworkFees(Price distribution, Price transmission, Price onSharedEnergy) {
        return new Charges(
                distribution,
                transmission,
                levy,
                onSharedEnergy,
                aggregatorFee,
                standingCharge,
                aggregatorDailyFee,
                vatRate);
    }
}
