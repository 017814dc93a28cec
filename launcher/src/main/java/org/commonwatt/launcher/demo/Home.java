package org.commonwatt.launcher.demo;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.commonwatt.assets.SolarArray;
import org.commonwatt.assets.SunPosition;
import org.jspecify.annotations.Nullable;

/**
 * A made-up household. Its readings are a pure function of time, so the demo gives the same values whenever it is asked.
 *
 * @param baseWatts its mean demand
 */
record Home(int number, double baseWatts, @Nullable SolarArray solar) {
    static final ZoneId ZONE = ZoneId.of("Europe/Lisbon");

    private static final double LATITUDE = 38.0;
    private static final double LONGITUDE = -7.9;
    private static final int HOMES = 50;

    /** Three in five have solar, so that even a winter noon strains the feeder. */
    static List<Home> street() {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.rangeClosed(1, HOMES)
                .mapToObj(number -> new Home(
                        number,
                        random.nextDouble(220, 620),
                        number % 5 < 3
                                ? new SolarArray(
                                        1000.0 * random.nextInt(3, 7),
                                        random.nextDouble(25, 40),
                                        random.nextDouble(140, 220),
                                        0.85)
                                : null))
                .toList();
    }

    String id() {
        return String.format(Locale.ROOT, "home-%02d", number);
    }

    /** The mean power at the meter over the half-hour from {@code start}, import positive. A multiple of 6 W is a whole 0.1 Wh a minute. */
    long watts(Instant start) {
        Instant middle = start.plus(Duration.ofMinutes(15));
        SplittableRandom random = new SplittableRandom(start.getEpochSecond() * 131 + number);
        double hour = middle.atZone(ZONE).toLocalTime().toSecondOfDay() / 3600.0;
        double routine = 0.55 + 0.8 * peak(hour, 7.5, 1) + 0.4 * peak(hour, 13, 1.5) + 1.6 * peak(hour, 19.5, 2);
        double appliance = random.nextDouble() < 0.03 * routine ? random.nextDouble(800, 2200) : 0;
        double demand = baseWatts * routine * random.nextDouble(0.6, 1.2) + appliance;
        double generation =
                solar == null ? 0 : solar.clearSkyWatts(SunPosition.at(middle, LATITUDE, LONGITUDE)) * clearness(start);
        return 6 * Math.round((demand - generation) / 6);
    }

    /** The same sky for all: mostly fine days, some overcast, and passing cloud. */
    private static double clearness(Instant start) {
        double cloud =
                Math.pow(new SplittableRandom(LocalDate.ofInstant(start, ZONE).toEpochDay()).nextDouble(), 2.5);
        return 1 - cloud * new SplittableRandom(start.getEpochSecond()).nextDouble(0.55, 0.9);
    }

    private static double peak(double hour, double centre, double width) {
        return Math.exp(-Math.pow((hour - centre) / width, 2) / 2);
    }
}
