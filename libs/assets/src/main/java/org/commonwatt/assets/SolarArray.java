package org.commonwatt.assets;

/**
 * Fixed panels behind an inverter.
 *
 * @param azimuth where they face, clockwise from north
 * @param performanceRatio the share of the panels' rated output that reaches the meter
 */
public record SolarArray(double peakWatts, double tilt, double azimuth, double performanceRatio) {
    private static final double SOLAR_CONSTANT = 1353;
    private static final double RATED_IRRADIANCE = 1000;
    private static final double DIFFUSE_SHARE = 0.1;

    /** Output under a clear sky, with the beam weakened by Meinel's air-mass rule. */
    public double clearSkyWatts(SunPosition sun) {
        if (sun.up() <= 0) {
            return 0;
        }
        double beam = SOLAR_CONSTANT * Math.pow(0.7, Math.pow(1 / sun.up(), 0.678));
        double slope = Math.toRadians(tilt);
        double facing = Math.toRadians(azimuth);
        double incidence = Math.sin(slope) * (sun.east() * Math.sin(facing) + sun.north() * Math.cos(facing))
                + Math.cos(slope) * sun.up();
        double irradiance = beam * (Math.max(0, incidence) + DIFFUSE_SHARE * (1 + Math.cos(slope)) / 2);
        return peakWatts * performanceRatio * irradiance / RATED_IRRADIANCE;
    }
}
