package org.commonwatt.billing.core.sharing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * All positions of one period, in order of meter id, which decides who gets an odd milliwatt-hour.
 *
 * @param auctionPrice absent when the period's auction traded nothing
 * @param networkShares what positions get and pay for helping the network, whatever the method
 */
public record Positions(
        SettlementPeriod period,
        List<Position> all,
        @Nullable Price auctionPrice,
        List<Share> networkShares) {

    public Positions(SettlementPeriod period, List<Position> all, @Nullable Price auctionPrice) {
        this(period, all, auctionPrice, List.of());
    }

    /** Without the export that was sold as reserve, which must not be sold again. */
    public Positions toShare() {
        if (networkShares.stream().noneMatch(share -> share.kind().side() != null)) {
            return this;
        }
        List<Position> left = new ArrayList<>(all);
        for (Share sold : networkShares) {
            if (sold.kind().side() == Side.SELL) {
                left.set(sold.position(), left.get(sold.position()).less(Side.SELL, sold.energy()));
            }
        }
        return new Positions(period, left, auctionPrice);
    }

    public double hours() {
        return period.length().toMinutes() / 60.0;
    }

    public Energy total(Side side) {
        return new Energy(all.stream()
                .mapToLong(position -> position.metered(side).milliwattHours())
                .sum());
    }

    /** Something of each position, in milliwatt-hours. */
    long[] each(Function<Position, Energy> energy) {
        long[] values = new long[all.size()];
        Arrays.setAll(values, i -> energy.apply(all.get(i)).milliwattHours());
        return values;
    }

    /** Each side's backstop price, weighted by these energies. Neither side's are all zero. */
    GridPrices meanPrices(long[] needs, long[] surpluses) {
        return new GridPrices(meanPrice(Side.BUY, needs), meanPrice(Side.SELL, surpluses));
    }

    private Price meanPrice(Side side, long[] weights) {
        // Few tariffs serve many positions, so energy is added up before any is priced.
        IdentityHashMap<Price, long[]> byPrice = new IdentityHashMap<>();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                byPrice.computeIfAbsent(all.get(i).grid().on(side), price -> new long[1])[0] += weights[i];
            }
        }
        Money value = Money.sum(
                byPrice.entrySet().stream().map(entry -> entry.getKey().times(new Energy(entry.getValue()[0]))));
        return Price.quotient(value.amount(), new Energy(Arrays.stream(weights).sum()).kwh());
    }
}
