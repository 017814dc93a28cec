package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A turbine with the power curve that Norbu (2023) fitted to an Enercon E-33. */
public record WindTurbine(
        @Schema(description = "The most that the turbine generates.")
        double ratedKw,

        @Schema(
                description = "The height of the turbine's hub above the ground.",
                defaultValue = "" + DEFAULT_HUB_METRES)
        Double hubMetres,

        @Schema(
                description = "How far above the ground the weather's wind speed was measured.",
                defaultValue = "" + DEFAULT_ANEMOMETER_METRES)
        Double anemometerMetres) {
    private static final double DEFAULT_HUB_METRES = 50;
    private static final double DEFAULT_ANEMOMETER_METRES = 10;

    private static final double ROUGHNESS_METRES = 0.03;
    private static final double STEEPNESS = 0.7526;
    private static final double HALF_POWER_SPEED = 8.424;
    private static final double CUT_IN_SPEED = 3;
    private static final double CUT_OUT_SPEED = 25;

    public WindTurbine(double ratedKw, @Nullable Double hubMetres, @Nullable Double anemometerMetres) {
        this.ratedKw = Bounds.within("ratedKw", ratedKw, 0, 1e6);
        this.hubMetres = Bounds.within("hubMetres", requireNonNullElse(hubMetres, DEFAULT_HUB_METRES), 1, 300);
        this.anemometerMetres = Bounds.within(
                "anemometerMetres", requireNonNullElse(anemometerMetres, DEFAULT_ANEMOMETER_METRES), 1, 300);
    }

    /** For a wind speed in m/s. */
    public double kw(double measuredSpeed) {
        double speed =
                measuredSpeed * Math.log(hubMetres / ROUGHNESS_METRES) / Math.log(anemometerMetres / ROUGHNESS_METRES);
        return speed < CUT_IN_SPEED || speed > CUT_OUT_SPEED
                ? 0
                : ratedKw / (1 + Math.exp(-STEEPNESS * (speed - HALF_POWER_SPEED)));
    }
}
