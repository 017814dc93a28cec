package org.commonwatt.metering.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.community.Quality;
import org.junit.jupiter.api.Test;

class ChannelDayTest {
    private final ChannelDay day = new ChannelDay(new PeriodRange(Instant.EPOCH, Duration.ofMinutes(30), 48));

    private void put(int fromMinute, int toMinute, long milliwattHours, Quality quality) {
        day.put(new Interval(fromMinute * 60L, toMinute * 60L, milliwattHours, quality));
    }

    @Test
    void finerValuesAreSummedAndPartialUntilThePeriodIsCovered() {
        put(0, 15, 101, Quality.ACTUAL);
        assertThat(day.quality(0)).isEqualTo(Quality.PARTIAL);

        put(15, 30, 57, Quality.ACTUAL);
        put(0, 15, 103, Quality.ACTUAL);
        assertThat(day.milliwattHours(0)).isEqualTo(160);
        assertThat(day.quality(0)).isEqualTo(Quality.ACTUAL);
        assertThat(day.quality(1)).isEqualTo(Quality.MISSING);
    }

    @Test
    void aCoarserValueIsSpreadWithoutLossAndMarked() {
        put(0, 90, 1000, Quality.ACTUAL);

        assertThat(IntStream.range(0, 3).mapToLong(day::milliwattHours)).containsExactly(333L, 333L, 334L);
        assertThat(day.quality(1)).isEqualTo(Quality.SPREAD);
    }

    @Test
    void anEstimateGivesWayToAMeasurementButNeverReplacesOne() {
        put(0, 30, 10, Quality.ESTIMATED);
        put(0, 30, 20, Quality.ACTUAL);
        put(0, 30, 30, Quality.ESTIMATED);

        assertThat(day.milliwattHours(0)).isEqualTo(20);
    }

    @Test
    void correctingPartOfAValueLeavesTheRestAsAnEstimate() {
        put(0, 30, 900, Quality.ACTUAL);
        put(0, 10, 70, Quality.ACTUAL);

        assertThat(day.milliwattHours(0)).isEqualTo(670);
        assertThat(day.quality(0)).isEqualTo(Quality.ESTIMATED);
    }

    @Property(seed = "3", tries = 100)
    void storedLayersRebuildTheDay(@ForAll long seed) {
        var random = new Random(seed);
        var range = new PeriodRange(Instant.EPOCH, Duration.ofMinutes(30), 8);
        var written = new ChannelDay(range);
        var rebuilt = new ChannelDay(range);
        for (int revision = 0; revision < 6; revision++) {
            ChannelDay before = written.copy();
            for (int value = 0; value < 3; value++) {
                long start = 300L * random.nextInt(48);
                written.put(new Interval(
                        start,
                        start + 300L * (1 + random.nextInt(12)),
                        random.nextInt(9999),
                        random.nextBoolean() ? Quality.ACTUAL : Quality.ESTIMATED));
            }
            Layer.between(before, written).ifPresent(layer -> layer.layOver(rebuilt));
        }

        for (int period = 0; period < range.count(); period++) {
            assertThat(rebuilt.intervals(period)).isEqualTo(written.intervals(period));
        }
    }
}
