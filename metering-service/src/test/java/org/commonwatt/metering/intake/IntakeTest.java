package org.commonwatt.metering.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.core.formats.Flow;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.formats.ReadingSink;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;
import org.junit.jupiter.api.Test;

class IntakeTest {
    @Test
    void regroupsMoreReadingsThanItKeepsInMemory() throws IOException {
        var calendar = new PeriodCalendar(ZoneId.of("Europe/Vienna"), 15);
        var range = calendar.overlapping(Instant.parse("2024-10-10T00:00:00Z"), Instant.parse("2024-11-09T00:00:00Z"));
        int meters = 300;
        Map<String, Long> totals = new HashMap<>();
        try (var intake = new Intake(calendar, id -> Optional.of(Capacity.UNKNOWN))) {
            ReadingSink sink = intake.sink("");
            for (int period = range.count() - 1; period >= 0; period--) {
                Span span = Span.of(range.startOf(period), range.startOf(period + 1));
                IntStream.range(0, meters)
                        .forEach(meter -> sink.row(
                                1,
                                row -> Flow.IMPORT.read(
                                        row, "m" + meter, Measurement.WHOLE, span, meter, Grade.ACTUAL)));
            }

            intake.drain(
                    (day, deliveries) -> deliveries.forEach((series, delivery) -> {
                        assertThat(delivery.values()).isSortedAccordingTo(Comparator.comparingLong(Interval::start));
                        totals.merge(
                                series.meterId(),
                                delivery.values().stream()
                                        .mapToLong(Interval::milliwattHours)
                                        .sum(),
                                Long::sum);
                    }),
                    share -> {});

            assertThat(intake.report(0, 0, 0).intervals()).isEqualTo(2880L * meters);
        }
        assertThat(totals)
                .hasSize(meters)
                .allSatisfy((id, total) -> assertThat(total).isEqualTo(2880L * Integer.parseInt(id.substring(1))));
    }
}
