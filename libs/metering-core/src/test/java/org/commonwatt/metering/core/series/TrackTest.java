package org.commonwatt.metering.core.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodRange;
import org.junit.jupiter.api.Test;

class TrackTest {
    private final Track day = new Track(new PeriodRange(Instant.EPOCH, Duration.ofMinutes(30), 48));

    private void put(int fromMinute, int toMinute, long milliwattHours, Grade grade) {
        day.put(new Interval(fromMinute * 60L, toMinute * 60L, milliwattHours, grade));
    }

    @Test
    void finerValuesAreSummedAndPartialUntilThePeriodIsCovered() {
        put(0, 15, 101, Grade.ACTUAL);
        assertThat(day.grade(0)).isEqualTo(Grade.PARTIAL);

        put(15, 30, 57, Grade.ACTUAL);
        put(0, 15, 103, Grade.ACTUAL);
        assertThat(day.milliwattHours(0)).isEqualTo(160);
        assertThat(day.grade(0)).isEqualTo(Grade.ACTUAL);
        assertThat(day.grade(1)).isEqualTo(Grade.MISSING);
    }

    @Test
    void aCoarserValueIsSpreadWithoutLossAndMarked() {
        put(0, 90, 1000, Grade.ACTUAL);

        assertThat(IntStream.range(0, 3).mapToLong(day::milliwattHours)).containsExactly(333L, 333L, 334L);
        assertThat(day.grade(1)).isEqualTo(Grade.SPREAD);
    }

    @Test
    void aCoarserValueThatAgreesKeepsTheFinerOnes() {
        put(0, 30, 100, Grade.ACTUAL);
        put(30, 60, 900, Grade.ACTUAL);
        put(0, 60, 1000, Grade.ACTUAL);

        assertThat(day.milliwattHours(1)).isEqualTo(900);
    }

    @Test
    void anEstimateGivesWayToAMeasurementButNeverReplacesOne() {
        put(0, 30, 10, Grade.ESTIMATED);
        put(0, 30, 20, Grade.ACTUAL);
        put(0, 30, 30, Grade.ESTIMATED);

        assertThat(day.milliwattHours(0)).isEqualTo(20);
    }

    @Test
    void correctingPartOfAValueLeavesTheRestAsAnEstimate() {
        put(0, 30, 900, Grade.ACTUAL);
        put(0, 10, 70, Grade.ACTUAL);

        assertThat(day.milliwattHours(0)).isEqualTo(670);
        assertThat(day.grade(0)).isEqualTo(Grade.ESTIMATED);
    }
}
