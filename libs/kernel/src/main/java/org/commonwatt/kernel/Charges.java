package org.commonwatt.kernel;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a tariff adds to the price of energy. All are before VAT, and nothing unless given.
 *
 * @param distributionFee on each kWh from the supplier, as are {@code transmissionFee} and {@code levy}
 * @param sharedEnergyFee the network operator's, on each kWh from the community
 * @param aggregatorFee on each kWh from the community
 * @param standingCharge the supplier's, for each meter and day
 * @param aggregatorDailyFee for each meter and day
 * @param vatRate a fraction, such as 0.05
 */
public record Charges(
        Price distributionFee,
        Price transmissionFee,
        Price levy,
        Price sharedEnergyFee,
        Price aggregatorFee,
        Money standingCharge,
        Money aggregatorDailyFee,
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
