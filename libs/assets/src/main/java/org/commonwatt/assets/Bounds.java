package org.commonwatt.assets;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Checks a physical quantity that a user gave. */
public final class Bounds {

    private Bounds() {}

    public static double within(String name, @Nullable Double value, double least, double most) {
        if (value == null || !(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + plain(least) + " to " + plain(most));
        }
        return value;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
