package org.commonwatt.metering.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Track;

class LayerTest {
    @Property(seed = "3", tries = 100)
    void aLayerRebuildsWhatWasWritten(@ForAll long seed) {
        var random = new Random(seed);
        var range = new PeriodRange(Instant.EPOCH, Duration.ofMinutes(30), 8);
        var written = new Track(range);
        for (int value = 0; value < 9; value++) {
            long start = 300L * random.nextInt(48);
            written.put(new Interval(
                    start,
                    start + 300L * (1 + random.nextInt(12)),
                    random.nextInt(9999),
                    List.of(Grade.ACTUAL, Grade.ESTIMATED, Grade.LIKE_DAYS).get(random.nextInt(3))));
        }
        var rebuilt = new Track(range);

        Layer.of(written, 0, 7).layOver(rebuilt);

        for (int period = 0; period < range.count(); period++) {
            assertThat(rebuilt.intervals(period)).isEqualTo(written.intervals(period));
        }
    }
}
