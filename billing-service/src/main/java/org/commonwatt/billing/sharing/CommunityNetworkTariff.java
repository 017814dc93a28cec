package org.commonwatt.billing.sharing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.ExportRule;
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
        if (breakpointsKw == null
                || prices == null
                || costRule == null
                || prices.size() != breakpointsKw.size() + 1
                || prices.size() > 50
                || Stream.concat(breakpointsKw.stream(), prices.stream()).anyMatch(Objects::isNull)) {
            throw new IllegalArgumentException(
                    "give costRule, breakpointsKw, and up to 50 prices, one more than breakpoints");
        }
        if (breakpointsKw.stream()
                        .anyMatch(kw -> Math.abs(kw.doubleValue()) > 1e6
                                || kw.stripTrailingZeros().scale() > 6)
                || breakpointsKw.stream().noneMatch(kw -> kw.signum() == 0)
                || !List.copyOf(new TreeSet<>(breakpointsKw)).equals(breakpointsKw)
                || !prices.stream().sorted().toList().equals(prices)) {
            throw new IllegalArgumentException(
                    "breakpointsKw must rise, include 0 and lie within ±1000000, and prices must not fall");
        }
        this.breakpointsKw =
                breakpointsKw.stream().map(BigDecimal::stripTrailingZeros).toList();
        this.prices = List.copyOf(prices);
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
        if (costRule == CostRule.ALL_UNITS || kw.signum() == 0) {
            return prices.get((int) breakpointsKw.stream()
                    .filter(breakpoint -> breakpoint.compareTo(kw) < 0)
                    .count());
        }
        BigDecimal costPerHour = BigDecimal.ZERO;
        for (int band = 0; band < prices.size(); band++) {
            costPerHour = costPerHour.add(
                    prices.get(band).perKwh().multiply(clamp(kw, band).subtract(clamp(BigDecimal.ZERO, band))));
        }
        return Price.quotient(costPerHour, kw);
    }

    private BigDecimal clamp(BigDecimal kw, int band) {
        BigDecimal raised = band == 0 ? kw : kw.max(breakpointsKw.get(band - 1));
        return band == breakpointsKw.size() ? raised : raised.min(breakpointsKw.get(band));
    }
}
