package org.commonwatt.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampsTest {
    private static Stamp stamp(String text) {
        return Stamps.parse(text, () -> DateOrder.DAY_FIRST);
    }

    private static WallClock vienna() {
        return new WallClock(() -> ZoneId.of("Europe/Vienna"));
    }

    private static List<String> inUtc(String... times) {
        WallClock clock = vienna();
        return Stream.of(times)
                .map(time -> clock.next(stamp("2024-10-27 " + time)).toString().substring(11, 16))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-04T12:30:00Z",
                "2024-03-04t12:30z",
                "2024-03-04 14:30:00.000+02:00",
                "2024-03-04 07:30:00 -0500",
                "2024-03-04 12:30 UTC",
                "2024/3/4 13:30",
                "04.03.2024 13:30",
                "4/3/24 1:30 PM",
                "04-Mar-2024 13:30",
                "Monday, March 4, 2024 1:30:00 pm",
                "20240304T123000Z",
                "202403041330",
                "45355.5625",
                "1709555400",
                "2024-03-04 13:29:59.999"
            })
    void readsTheSameInstantInEverySpelling(String text) {
        assertThat(vienna().next(stamp(text))).isEqualTo("2024-03-04T12:30:00Z");
    }

    @Test
    void midnightMayBeTheEndOfTheDayBefore() {
        assertThat(stamp("2024-02-29T24:00:00Z")).isEqualTo(stamp("2024-03-01T00:00:00Z"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2023-02-29T00:00:00Z", "2024-03-04 25:00", "yesterday", "", "13:30", "2024-03-04 13:30 XYZ"})
    void refusesWhatIsNoStamp(String text) {
        assertThatThrownBy(() -> stamp(text)).isInstanceOf(BadValueException.class);
    }

    @Test
    void tellsTheRepeatedHourApartByOrder() {
        assertThat(inUtc("01:30", "02:00", "02:30", "02:00", "02:30", "03:00"))
                .containsExactly("23:30", "00:00", "00:30", "01:00", "01:30", "02:00");
        assertThat(inUtc("03:00", "02:30", "02:00", "02:30", "02:00", "01:30"))
                .containsExactly("02:00", "01:30", "01:00", "00:30", "00:00", "23:30");
        assertThat(inUtc("01:30", "02:00", "02:00", "02:30", "02:30"))
                .containsExactly("23:30", "00:00", "01:00", "00:30", "01:30");
        assertThat(inUtc("01:30", "02:30", "02:00", "02:30")).containsExactly("23:30", "00:30", "01:00", "01:30");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-10-27T00:30:00Z,2024-10-27 02:00",
        "2024-10-27T00:30:00Z,2024-10-27 03:00",
        "2024-10-27T01:00:00Z,2024-10-27 02:30",
        "2024-03-31T00:30:00Z,2024-03-31 03:00",
        "2024-03-31T00:30:00Z,2024-03-31 02:00"
    })
    void aHalfHourAtAClockChangeLastsHalfAnHour(Instant start, String end) {
        assertThat(vienna().endAfter(start, stamp(end))).isEqualTo(start.plusSeconds(1800));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01:30 02:00 02:30 02:00 02:30 03:00 03:30", "01:30 02:00 02:30 03:00 02:30 03:00 03:30"})
    void endStampsMayNameTheChangeByEitherClock(String times) {
        WallClock clock = vienna();

        assertThat(Stream.of(times.split(" ", -1))
                        .map(time -> clock.nextEnd(stamp("2024-10-27 " + time))
                                .toString()
                                .substring(11, 16)))
                .containsExactly("23:30", "00:00", "00:30", "01:00", "01:30", "02:00", "02:30");
    }

    @Test
    void refusesAStartInTheSkippedHour() {
        assertThatThrownBy(() -> vienna().next(stamp("2024-03-31 02:30")))
                .hasMessageContaining("does not exist in Europe/Vienna");
    }
}
