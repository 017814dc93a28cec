package org.commonwatt.metering.readings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.formats.Reading;
import org.commonwatt.metering.formats.ReadingSink;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Quality;
import org.junit.jupiter.api.Test;

class IntakeTest {
    @Test
    void regroupsMoreReadingsThanItKeepsInMemory() throws IOException {
        var calendar = new PeriodCalendar(ZoneId.of("Europe/Vienna"), 15);
        var range = calendar.overlapping(Instant.parse("2024-10-10T00:00:00Z"), Instant.parse("2024-11-09T00:00:00Z"));
        int meters = 300;
        Map<String, Long> totals = new HashMap<>();
        try (var intake = new Intake(calendar, id -> true)) {
            ReadingSink sink = intake.sink("");
            for (int period = range.count() - 1; period >= 0; period--) {
                for (int meter = 0; meter < meters; meter++) {
                    var reading = new Reading(
                            "m" + meter,
                            Channel.IMPORT,
                            range.startOf(period),
                            range.startOf(period + 1),
                            new Energy(meter),
                            Quality.ACTUAL);
                    sink.row(1, () -> List.of(reading));
                }
            }

            intake.drain(
                    (day, values) -> values.forEach((series, intervals) -> {
                        assertThat(intervals).isSortedAccordingTo(Comparator.comparingLong(Interval::start));
                        totals.merge(
                                series.meterId(),
                                intervals.stream()
                                        .mapToLong(Interval::milliwattHours)
                                        .sum(),
                                Long::sum);
                    }),
                    share -> {});

            assertThat(intake.report(0, 0).intervals()).isEqualTo(2880L * meters);
        }
        assertThat(totals)
                .hasSize(meters)
                .allSatisfy((id, total) -> assertThat(total).isEqualTo(2880L * Integer.parseInt(id.substring(1))));
    }
}
