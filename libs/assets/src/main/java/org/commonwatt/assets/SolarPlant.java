package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Panels whose output is in proportion to the global irradiance (Norbu, 2023). */
public record SolarPlant(
        @Schema(description = "The most that the panels generate.")
        double peakKw,

        @Schema(
                description =
                        "The global irradiance at which they reach `peakKw`. Below it, their output is in proportion.",
                defaultValue = "" + DEFAULT_PEAK_IRRADIANCE)
        Double peakIrradiance) {
    private static final double DEFAULT_PEAK_IRRADIANCE = 1100;

    public SolarPlant(double peakKw, @Nullable Double peakIrradiance) {
        this.peakKw = Bounds.within("peakKw", peakKw, 0, 1e6);
        this.peakIrradiance =
                Bounds.within("peakIrradiance", requireNonNullElse(peakIrradiance, DEFAULT_PEAK_IRRADIANCE), 100, 3000);
    }

    public double kw(double irradiance) {
        return peakKw * Math.min(1, irradiance / peakIrradiance);
    }
}
