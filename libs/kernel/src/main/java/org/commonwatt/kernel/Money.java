package org.commonwatt.kernel;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An amount in the community's currency. It stays exact until {@link #rounded} makes it payable. */
public record Money(BigDecimal amount) implements Comparable<Money> {
    public static final Money ZERO = new Money(BigDecimal.ZERO);

    /** The decimals kept of a quotient, and of a model's floating-point result. */
    private static final int FINE_SCALE = 12;

    private static final BigDecimal MAX_GIVEN = BigDecimal.valueOf(1_000_000_000);

    public static Money ofMinorUnits(long units, Currency currency) {
        return new Money(BigDecimal.valueOf(units, currency.getDefaultFractionDigits()));
    }

    public static Money approximately(double amount) {
        return new Money(BigDecimal.valueOf(amount).setScale(FINE_SCALE, RoundingMode.HALF_EVEN));
    }

    public static Money of(String amount) {
        return new Money(new BigDecimal(amount));
    }

    public static Money sum(Stream<Money> amounts) {
        return amounts.reduce(ZERO, Money::plus);
    }

    public Money plus(Money other) {
        return new Money(amount.add(other.amount));
    }

    public Money minus(Money other) {
        return new Money(amount.subtract(other.amount));
    }

    public Money times(BigDecimal factor) {
        return new Money(amount.multiply(factor));
    }

    public Money dividedBy(long divisor) {
        return new Money(amount.divide(BigDecimal.valueOf(divisor), FINE_SCALE, RoundingMode.HALF_EVEN));
    }

    /** Of an amount that is payable already. */
    public long minorUnits(Currency currency) {
        return amount.movePointRight(currency.getDefaultFractionDigits()).longValueExact();
    }

    /** Checks an amount that a user gave as the named cost. */
    public Money asCost(String name) {
        if (amount.signum() < 0
                || amount.compareTo(MAX_GIVEN) > 0
                || amount.stripTrailingZeros().scale() > FINE_SCALE) {
            throw new IllegalArgumentException(
                    name + " must be from 0 to " + MAX_GIVEN + ", with at most " + FINE_SCALE + " decimals");
        }
        return new Money(amount.stripTrailingZeros());
    }

    public Money negated() {
        return new Money(amount.negate());
    }

    /** The one place where money is rounded: to the currency's minor unit, halves away from zero. */
    public Money rounded(Currency currency) {
        return new Money(amount.setScale(currency.getDefaultFractionDigits(), RoundingMode.HALF_UP));
    }

    public boolean isZero() {
        return amount.signum() == 0;
    }

    @Override
    public int compareTo(Money other) {
        return amount.compareTo(other.amount);
    }

    /** Equal by value: 1.5 is 1.50. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Money money && compareTo(money) == 0;
    }

    @Override
    public int hashCode() {
        return amount.stripTrailingZeros().hashCode();
    }

    @Override
    public String toString() {
        return amount.toPlainString();
    }
}
