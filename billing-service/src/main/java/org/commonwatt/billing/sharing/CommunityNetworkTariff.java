package org.commonwatt.billing.sharing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * The banded tariff of Reijnders (2023): one network price for all, set by the members' joint load. It replaces the tariffs' distribution and shared-energy fees.
 *
 * @param breakpointsKw rising, one of them 0. Import is positive, and a breakpoint belongs to the band below it.
 * @param prices of each band, one more than there are breakpoints, not falling. A negative price on export is a charge.
 * @param energy the method for the energy; none unless given
 */
public record CommunityNetworkTariff(
        List<BigDecimal> breakpointsKw, List<Price> prices, CostRule costRule, SharingMethod energy)
        implements NetworkCharge {
    /** How the bands make a cost. */
    public enum CostRule {
        /** Each slice of the load pays its own band's price. */
        BRACKET,
        /** The band that the load reaches prices all of it. */
        ALL_UNITS
    }

    public CommunityNetworkTariff(
            @Nullable List<BigDecimal> breakpointsKw,
            @Nullable List<Price> prices,
            @Nullable CostRule costRule,
            @Nullable SharingMethod energy) {
        if (costRule == null) {
            throw new IllegalArgumentException("costRule is required");
        }
        LoadBands bands = new LoadBands(breakpointsKw, prices);
        this.breakpointsKw = bands.breakpointsKw();
        this.prices = bands.prices();
        this.costRule = costRule;
        this.energy = requireNonNullElse(energy, new NoSharing());
    }

    @Override
    public List<Share> charges(Positions positions, List<Share> shared, Feeders feeders) {
        long[] bought = sharedOn(Side.BUY, positions, shared);
        long[] sold = sharedOn(Side.SELL, positions, shared);
        BigDecimal netKwh = positions
                .total(Side.BUY)
                .kwh()
                .subtract(positions.total(Side.SELL).kwh());
        Price price = priceAt(netKwh.multiply(
                BigDecimal.valueOf(60 / positions.period().length().toMinutes())));
        List<Share> charges = new ArrayList<>();
        for (int i = 0; i < bought.length; i++) {
            Position position = positions.all().get(i);
            Charges fees = position.tariff().rates().charges();
            Energy local = new Energy(bought[i]);
            Energy netted = position.tariff().rates().exportRule() == ExportRule.NET_METERING
                    ? position.exported().minus(new Energy(sold[i]))
                    : Energy.ZERO;
            charges.add(Share.charge(
                    i,
                    LineKind.BANDED_NETWORK_FEE,
                    price.times(position.imported()).minus(price.times(position.exported()))));
            charges.add(Share.charge(
                    i,
                    LineKind.NETWORK_FEE_REFUND,
                    fees.distributionFee()
                            .times(position.imported().minus(local))
                            .minus(fees.distributionFee().times(netted))
                            .plus(fees.sharedEnergyFee().times(local))
                            .negated()));
        }
        return charges;
    }

    @Override
    public String rule() {
        return energy.rule()
                + " The network price of each period depends on the load of the whole community, and applies to import less export.";
    }

    private static long[] sharedOn(Side side, Positions positions, List<Share> shared) {
        long[] energy = new long[positions.all().size()];
        shared.stream()
                .filter(share -> share.kind().side() == side)
                .forEach(share -> energy[share.position()] += share.energy().milliwattHours());
        return energy;
    }

    /** Under brackets, the mean over the load. */
    private Price priceAt(BigDecimal kw) {
        LoadBands bands = new LoadBands(breakpointsKw, prices);
        return costRule == CostRule.ALL_UNITS ? prices.get(bands.bandOf(kw)) : bands.byBrackets(kw);
    }
}
