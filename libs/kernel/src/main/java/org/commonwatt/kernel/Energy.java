package org.commonwatt.kernel;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Energy that flowed in one direction, in whole milliwatt-hours. */
public record Energy(long milliwattHours) implements Comparable<Energy> {
    public static final Energy ZERO = new Energy(0);

    /** No single reading or order may exceed this, which keeps their sums far inside a {@code long}. */
    private static final BigDecimal MAX_KWH = BigDecimal.valueOf(1_000_000);

    static final int KWH_SCALE = 6;

    public Energy {
        if (milliwattHours < 0) {
            throw new IllegalArgumentException("energy must not be negative, but is " + milliwattHours + " mWh");
        }
    }

    /** Takes one reading or order. Digits below a milliwatt-hour are rounded, half to even. */
    public static Energy ofKwh(BigDecimal kwh) {

        if (kwh.signum() < 0) {
            throw new IllegalArgumentException("energy must not be negative, but is " + kwh + " kWh");
        }
        if (kwh.compareTo(MAX_KWH) > 0) {
            throw new IllegalArgumentException("energy must be at most " + MAX_KWH + " kWh, but is " + kwh);
        }
        // Rescaling a number such as 1e-999999999 would take minutes.
        if (kwh.precision() - kwh.scale() < -KWH_SCALE) {
            return ZERO;
        }
        return new Energy(kwh.movePointRight(KWH_SCALE)
                .setScale(0, RoundingMode.HALF_EVEN)
                .longValueExact());
    }

    public static Energy ofKwh(String kwh) {
        return ofKwh(new BigDecimal(kwh));
    }

    public BigDecimal kwh() {
        return BigDecimal.valueOf(milliwattHours, KWH_SCALE);
    }

    /** With no trailing zeros and no exponent. */
    public String kwhText() {
        return kwh().stripTrailingZeros().toPlainString();
    }

    public Energy plus(Energy other) {
        return new Energy(Math.addExact(milliwattHours, other.milliwattHours));
    }

    public Energy minus(Energy other) {
        return new Energy(milliwattHours - other.milliwattHours);
    }

    public Energy min(Energy other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public boolean isZero() {
        return milliwattHours == 0;
    }

    @Override
    public int compareTo(Energy other) {
        return Long.compare(milliwattHours, other.milliwattHours);
    }

    @Override
    public String toString() {
        return kwhText() + " kWh";
    }
}
