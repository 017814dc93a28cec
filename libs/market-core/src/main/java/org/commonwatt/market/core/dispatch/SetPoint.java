package org.commonwatt.market.core.dispatch;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.commonwatt.assets.Battery;
import org.jspecify.annotations.Nullable;

/** What a battery or a car is to do in one period. Charging is positive. */
public record SetPoint(
        String assetId,
        Instant start,
        Mode mode,

        @Schema(description = "What the market expects of it.")
        double kw,

        double minKw,
        double maxKw,

        @Schema(description = "The part of `kw` that the network asked for.")
        double networkKw,

        @Schema(description = "It is not to discharge below this, unless `mode` is `fixed`.")
        double floorKwh,

        double storedKwhAtStart,
        double storedKwhAtEnd,

        @Schema(description = "Why the rule runs where a plan was asked for.") @Nullable
        String fallback) {

    /** How the device finds its power from moment to moment. */
    public enum Mode {
        /** It holds {@code kw}. */
        FIXED,
        /** It brings its own meter to zero. */
        SELF_CONSUMPTION,
        /** It follows the community's signal, between the least and the most. */
        BAND,
        /** It is not plugged in. */
        AWAY
    }

    /**
     * The second stage of Long et al. (2018).
     *
     * @param signal the community's net load without these batteries, for each kWh of their capacity
     */
    public static double follow(
            double signal, double minKw, double maxKw, Battery battery, double storedKwh, double hours) {
        return -battery.output(
                        storedKwh, -Math.max(minKw, Math.min(maxKw, -signal * battery.capacityKwh())) * hours, hours)
                / hours;
    }
}
