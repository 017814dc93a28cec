package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * The banded tariff of Reijnders (2023): one network price for all, set by the members' joint load. It replaces the tariffs' distribution and shared-energy fees.
 */
record CommunityNetworkTariff(
        @Schema(
                description =
                        "Required. The members' joint loads at which one price band ends and the next begins: rising, and one of them 0. Import is positive, and a breakpoint belongs to the band below it.")
        List<BigDecimal> breakpointsKw,

        @Schema(
                description =
                        "Required. The network price of each band, paid on import less export: one more than there are breakpoints, at most 50, and not falling. A negative price on export is a charge.")
        List<Price> prices,

        @Schema(
                description =
                        "Required. Under `bracket` each slice of the joint load pays its own band's price. Under `all-units` the band that the load reaches prices all of it.")
        CostRule costRule,

        @Schema(
                description =
                        "The method that shares the energy, on top of which this charge goes. It is `none` unless given.")
        SharingMethod energy)
        implements NetworkCharge {
    /** How the bands make a cost. */
    enum CostRule {
        /** Each slice of the load pays its own band's price. */
        BRACKET,
        /** The band that the load reaches prices all of it. */
        ALL_UNITS
    }

    CommunityNetworkTariff(
            @Nullable List<BigDecimal> breakpointsKw,
            @Nullable List<Price> prices,
            @Nullable CostRule costRule,
            @Nullable SharingMethod energy) {
        if (costRule == null) {
            throw new Objection(Message.of("sharing.cost-rule-required"));
        }
        if (refundsFees(energy)) {
            throw new Objection(Message.of("sharing.network-tariff-nested"));
        }
        LoadBands bands = new LoadBands(breakpointsKw, prices);
        this.breakpointsKw = bands.breakpointsKw();
        this.prices = bands.prices();
        this.costRule = costRule;
        this.energy = requireNonNullElse(energy, new NoSharing());
    }

    @Override
    public List<Share> charges(Positions positions, Sharing.Traded traded, Feeders feeders) {
        BigDecimal netKwh = positions
                .total(Side.BUY)
                .kwh()
                .subtract(positions.total(Side.SELL).kwh());
        Price price = priceAt(netKwh.multiply(
                BigDecimal.valueOf(60 / positions.period().length().toMinutes())));
        List<Share> charges = new ArrayList<>();
        for (int i = 0; i < positions.all().size(); i++) {
            Position position = positions.all().get(i);
            Rates rates = position.tariff().rates();
            long imported = position.imported().milliwattHours();
            long exported = position.exported().milliwattHours();
            long bought = traded.of(i, Side.BUY);
            long feeBase = rates.exportRule().feeBase(imported - bought, exported - traded.of(i, Side.SELL));
            Money replaced = rates.charges()
                    .distributionFee()
                    .timesMwh(feeBase)
                    .plus(rates.charges().sharedEnergyFee().timesMwh(bought));
            charges.add(Share.charge(i, LineKind.BANDED_NETWORK_FEE, price.timesMwh(imported - exported)));
            charges.add(Share.charge(i, LineKind.NETWORK_FEE_REFUND, replaced.negated()));
        }
        return charges;
    }

    @Override
    public Message rule() {
        return Message.sentences(List.of(energy.rule(), Message.of("bill.rule.community-network-tariff")));
    }

    private static boolean refundsFees(@Nullable SharingMethod method) {
        return method instanceof CommunityNetworkTariff
                || (method instanceof NetworkCharge charge && refundsFees(charge.energy()));
    }

    /** Under brackets, the mean over the load. */
    private Price priceAt(BigDecimal kw) {
        LoadBands bands = new LoadBands(breakpointsKw, prices);
        return costRule == CostRule.ALL_UNITS ? prices.get(bands.bandOf(kw)) : bands.byBrackets(kw);
    }
}
