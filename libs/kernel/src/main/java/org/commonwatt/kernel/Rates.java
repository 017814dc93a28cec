package org.commonwatt.kernel;

import java.math.BigDecimal;

/**
 * A tariff in one period.
 *
 * @param energy the supplier's price, before the charges
 * @param export what export is credited at in the period, before a net-metering refund of the charges or a net-billing adjustment
 * @param netBillingShare counts only under that rule
 */
public record Rates(Price energy, Price export, Charges charges, ExportRule exportRule, BigDecimal netBillingShare) {
    public static Rates flat(Price energy, Price export) {
        return new Rates(energy, export, Charges.NONE, ExportRule.PRICE, BigDecimal.ZERO);
    }

    public boolean differsOnlyInPrices(Rates other) {
        return exportRule == other.exportRule
                && charges.equals(other.charges)
                && netBillingShare.compareTo(other.netBillingShare) == 0;
    }

    /** What a kWh from a neighbour costs besides its price, with VAT. */
    public Price localFees() {
        return charges.sharedEnergyFee().plus(charges.aggregatorFee()).scaled(BigDecimal.ONE.add(charges.vatRate()));
    }

    /** The local prices at which a member does just as well with the supplier, once all fees and VAT on both are counted. */
    public GridPrices backstop() {
        BigDecimal gross = BigDecimal.ONE.add(charges.vatRate());
        Price delivered = energy.plus(charges.distributionFee())
                .plus(charges.transmissionFee())
                .plus(charges.levy());
        return new GridPrices(
                delivered
                        .minus(charges.sharedEnergyFee())
                        .minus(charges.aggregatorFee())
                        .scaled(gross),
                exportRule == ExportRule.NET_METERING ? delivered.scaled(gross) : export);
    }
}
