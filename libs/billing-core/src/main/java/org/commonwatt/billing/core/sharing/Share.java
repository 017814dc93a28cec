package org.commonwatt.billing.core.sharing;

import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;

/**
 * One position's part in one period: some energy at a price, or a charge.
 *
 * @param position its place in {@link Positions#all}
 */
public record Share(int position, LineKind kind, Energy energy, Price price, Money charge) {

    public static Share charge(int position, LineKind kind, Money amount) {
        return new Share(position, kind, Energy.ZERO, Price.ZERO, amount);
    }

    public static Share at(Price price, int position, LineKind kind, Energy energy) {
        return new Share(position, kind, energy, price, Money.ZERO);
    }

    /** Unrounded; positive is owed by the member. */
    public Money amount() {
        Money value = price.times(energy);
        return charge.plus(kind.side() == Side.SELL ? value.negated() : value);
    }
}
