package org.commonwatt.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodCalendarTest {
    @ParameterizedTest
    @CsvSource({"2024-03-31,30,46", "2024-06-01,30,48", "2024-10-27,30,50", "2024-10-27,15,100", "2024-03-31,60,23"})
    void countsADaysPeriodsFromTheZone(LocalDate day, int minutes, int periods) {
        assertThat(new PeriodCalendar(ZoneId.of("Europe/London"), minutes)
                        .day(day)
                        .count())
                .isEqualTo(periods);
    }

    @Test
    void startsHoursOnTheLocalClock() {
        var calendar = new PeriodCalendar(ZoneId.of("Asia/Kolkata"), 60);

        assertThat(calendar.periodAt(Instant.parse("2024-05-01T10:10:00Z")).start())
                .isEqualTo("2024-05-01T09:30:00Z");
    }

    @Test
    void refusesPeriodsLongerThanTheZonesClockChange() {
        assertThatThrownBy(() -> new PeriodCalendar(ZoneId.of("Australia/Lord_Howe"), 60))
                .hasMessageContaining("move by 30 minutes");
    }

    @Test
    void widensAWindowToWholePeriods() {
        var range = new PeriodCalendar(ZoneOffset.UTC, 30)
                .overlapping(Instant.parse("2024-05-01T10:10:00Z"), Instant.parse("2024-05-01T11:00:01Z"));

        assertThat(range.start()).isEqualTo("2024-05-01T10:00:00Z");
        assertThat(range.end()).isEqualTo("2024-05-01T11:30:00Z");
        assertThat(range.split(2)).extracting(PeriodRange::count).containsExactly(2, 1);
    }

    @Test
    void cutsOneValidityOutOfAnother() {
        var march = Instant.parse("2024-03-01T00:00:00Z");
        var june = Instant.parse("2024-06-01T00:00:00Z");

        assertThat(Validity.ALWAYS.without(new Validity(march, june)))
                .containsExactly(new Validity(null, march), new Validity(june, null));
        assertThat(new Validity(march, june).without(new Validity(march, null))).isEmpty();
        assertThat(new Validity(null, march).overlaps(new Validity(march, null)))
                .isFalse();
    }
}
