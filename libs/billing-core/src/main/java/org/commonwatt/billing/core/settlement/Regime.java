package org.commonwatt.billing.core.settlement;

import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;

/** The regulatory regimes that Herenčić (2022) compares. Net billing here pays the energy price for export. */
public enum Regime {
    INDIVIDUAL_NET_BILLING,
    INDIVIDUAL_NET_METERING,
    COLLECTIVE_NET_BILLING,
    COLLECTIVE_NET_METERING,
    /** Collective net billing in which shared energy pays the distribution fee. */
    LOCAL_TARIFF;

    public boolean allowsSharing() {
        return this != INDIVIDUAL_NET_BILLING && this != INDIVIDUAL_NET_METERING;
    }

    public Rates applyTo(Rates rates) {
        Charges charges = rates.charges();
        return new Rates(
                rates.energy(),
                rates.energy(),
                charges.withNetworkFees(
                        charges.distributionFee(),
                        charges.transmissionFee(),
                        this == LOCAL_TARIFF ? charges.distributionFee() : Price.ZERO),
                this == INDIVIDUAL_NET_METERING || this == COLLECTIVE_NET_METERING
                        ? ExportRule.NET_METERING
                        : ExportRule.PRICE,
                rates.netBillingShare());
    }
}
