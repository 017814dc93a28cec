package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Panels whose output is in proportion to the global irradiance (Norbu, 2023).
 *
 * @param peakIrradiance in W/m², at which they reach their peak; 1100 unless given
 */
public record SolarPlant(double peakKw, Double peakIrradiance) {

    public SolarPlant(double peakKw, @Nullable Double peakIrradiance) {
        this.peakKw = Bounds.within("peakKw", peakKw, 0, 1e6);
        this.peakIrradiance = Bounds.within("peakIrradiance", requireNonNullElse(peakIrradiance, 1100.0), 100, 3000);
    }

    public double kw(double irradiance) {
        return peakKw * Math.min(1, irradiance / peakIrradiance);
    }
}
