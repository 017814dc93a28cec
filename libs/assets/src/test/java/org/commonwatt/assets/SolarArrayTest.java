package org.commonwatt.assets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolarArrayTest {
    @ParameterizedTest
    @CsvSource({"2024-06-21T12:02:00Z,61.94", "2024-12-21T11:58:00Z,15.06"})
    void theNoonSunAtGreenwichStandsAtTheColatitudeAndTheEarthsTilt(Instant noon, double elevation) {
        assertThat(Math.toDegrees(Math.asin(SunPosition.at(noon, 51.5, 0).up())))
                .isCloseTo(elevation, within(0.1));
    }

    @Test
    void aFlatPanelUnderAnOverheadSunGetsTheBeamAndATenthMore() {
        assertThat(new SolarArray(4000, 0, 180, 0.8).clearSkyWatts(new SunPosition(0, 0, 1)))
                .isCloseTo(3333.792, within(1e-6));
    }

    @Test
    void eastBeatsWestInTheMorningAndNothingComesAtNight() {
        var morning = SunPosition.at(Instant.parse("2024-06-21T07:00:00Z"), 51.5, 0);
        var east = new SolarArray(4000, 35, 90, 0.8);

        assertThat(east.clearSkyWatts(morning))
                .isGreaterThan(4 * new SolarArray(4000, 35, 270, 0.8).clearSkyWatts(morning));
        assertThat(east.clearSkyWatts(SunPosition.at(Instant.parse("2024-06-21T00:00:00Z"), 51.5, 0)))
                .isZero();
    }
}
