package org.commonwatt.billing.sharing;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;

/**
 * One position's part in one period.
 *
 * @param position its place in {@link Positions#all}
 * @param amount unrounded; positive is owed by the member
 */
public record Share(int position, LineKind kind, Energy energy, Money amount) {
    static Share charge(int position, LineKind kind, Money amount) {
        return new Share(position, kind, Energy.ZERO, amount);
    }

    public static Share at(Price price, int position, LineKind kind, Energy energy) {
        Money value = price.times(energy);
        return new Share(position, kind, energy, kind.side() == Side.SELL ? value.negated() : value);
    }
}
