package org.commonwatt.kernel;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Currency units for one kWh, to at most {@value #SCALE} decimals. A price may be negative. */
public record Price(BigDecimal perKwh) implements Comparable<Price> {
    public static final int SCALE = 10;

    private static final BigDecimal LIMIT = BigDecimal.valueOf(1_000_000);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);

    public static final Price ZERO = new Price(BigDecimal.ZERO);

    public Price {
        if (perKwh.abs().compareTo(LIMIT) > 0) {
            throw new IllegalArgumentException("a price must be within ±" + LIMIT + " a kWh, but is " + perKwh);
        }
        perKwh = perKwh.stripTrailingZeros();
        if (perKwh.scale() > SCALE) {
            throw new IllegalArgumentException("a price has at most " + SCALE + " decimals, but is " + perKwh);
        }
    }

    public static Price of(String perKwh) {
        return new Price(new BigDecimal(perKwh));
    }

    /** The nearest price to {@code dividend / divisor}, half to even. */
    public static Price quotient(BigDecimal dividend, BigDecimal divisor) {
        return new Price(dividend.divide(divisor, SCALE, RoundingMode.HALF_EVEN));
    }

    /** The same, where that may lie beyond the limits of a price. */
    public static Price nearest(BigDecimal dividend, BigDecimal divisor) {
        return new Price(dividend.divide(divisor, SCALE, RoundingMode.HALF_EVEN)
                .min(LIMIT)
                .max(LIMIT.negate()));
    }

    /** The nearest price to a model's result. */
    public static Price approximately(double perKwh) {
        return new Price(BigDecimal.valueOf(perKwh).setScale(SCALE, RoundingMode.HALF_EVEN));
    }

    /** In units of its last decimal, for work in bulk. */
    public long units() {
        return perKwh.movePointRight(SCALE).longValue();
    }

    public Price plus(Price other) {
        return new Price(perKwh.add(other.perKwh));
    }

    public Price minus(Price other) {
        return new Price(perKwh.subtract(other.perKwh));
    }

    /** The nearest price to this one times the factor. */
    public Price scaled(BigDecimal factor) {
        return quotient(perKwh.multiply(factor), BigDecimal.ONE);
    }

    public Price midpoint(Price other) {
        return quotient(perKwh.add(other.perKwh), TWO);
    }

    /** The exact, unrounded value of the energy at this price. */
    public Money times(Energy energy) {
        return new Money(perKwh.multiply(energy.kwh()));
    }

    /** The same for a balance of energy, which may be negative. */
    public Money timesMwh(long milliwattHours) {
        return new Money(perKwh.multiply(BigDecimal.valueOf(milliwattHours, Energy.KWH_SCALE)));
    }

    public Price min(Price other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Price max(Price other) {
        return compareTo(other) >= 0 ? this : other;
    }

    @Override
    public int compareTo(Price other) {
        return perKwh.compareTo(other.perKwh);
    }

    @Override
    public String toString() {
        return perKwh.toPlainString();
    }
}
