package org.commonwatt.assets;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/**
 * Where the sun stands, as a unit vector on the ground's axes. Good to about a degree, by Cooper's declination and a
 * three-term equation of time.
 */
public record SunPosition(double east, double north, double up) {
    /** Latitude is positive to the north, longitude to the east. */
    public static SunPosition at(Instant instant, double latitude, double longitude) {
        OffsetDateTime utc = instant.atOffset(ZoneOffset.UTC);
        double declination = Math.toRadians(23.45) * Math.sin(2 * Math.PI * (284 + utc.getDayOfYear()) / 365);
        double season = 2 * Math.PI * (utc.getDayOfYear() - 81) / 364;
        double sundialMinutesAhead = 9.87 * Math.sin(2 * season) - 7.53 * Math.cos(season) - 1.5 * Math.sin(season);
        double solarHours = utc.toLocalTime().toSecondOfDay() / 3600.0 + longitude / 15 + sundialMinutesAhead / 60;
        double hourAngle = Math.toRadians(15 * (solarHours - 12));
        double phi = Math.toRadians(latitude);
        return new SunPosition(
                -Math.cos(declination) * Math.sin(hourAngle),
                Math.cos(phi) * Math.sin(declination) - Math.sin(phi) * Math.cos(declination) * Math.cos(hourAngle),
                Math.sin(phi) * Math.sin(declination) + Math.cos(phi) * Math.cos(declination) * Math.cos(hourAngle));
    }
}
