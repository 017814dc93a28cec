package org.commonwatt.kernel;

import org.jspecify.annotations.Nullable;

/** A ratio to nothing is undefined, and is reported as null. */
public final class Ratio {
    private Ratio() {}

    public static @Nullable Double of(double part, double whole) {
        return whole > 1e-9 ? part / whole : null;
    }
}
