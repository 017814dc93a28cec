package org.commonwatt.kernel;

import java.math.BigDecimal;

/** Parts of one, as settings give them. */
public final class Fractions {
    public static final int SCALE = 8;

    private Fractions() {}

    public static BigDecimal checked(String name, BigDecimal fraction) {
        if (fraction.signum() < 0
                || fraction.compareTo(BigDecimal.ONE) > 0
                || fraction.stripTrailingZeros().scale() > SCALE) {
            throw new IllegalArgumentException(
                    name + " must be a fraction from 0 to 1 with at most " + SCALE + " decimals, such as 0.05 for 5%");
        }
        return fraction.stripTrailingZeros();
    }
}
