package org.commonwatt.metering.core.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.core.series.Track;
import org.junit.jupiter.api.Test;

class GapFillerTest {
    private static final long HOUR = 3600;
    private static final int DAYS = 29;

    /** Hourly from a Monday. Hour h of day d holds 1000·(d mod 7 + 1) + h, so weekdays differ and weeks repeat. */
    private final Track track =
            new Track(new PeriodRange(Instant.parse("2024-01-01T00:00:00Z"), Duration.ofHours(1), DAYS * 24));

    private final GapFiller filler = new GapFiller(track, Channel.IMPORT, ZoneOffset.UTC);

    private Span gap(int day, int fromHour, int hours) {
        int first = day * 24 + fromHour;
        for (int period = 0; period < DAYS * 24; period++) {
            if (period < first || period >= first + hours) {
                track.put(new Interval(
                        track.startOf(period),
                        track.startOf(period + 1),
                        1000L * (period / 24 % 7 + 1) + period % 24,
                        Grade.ACTUAL));
            }
        }
        return new Span(track.startOf(first), track.startOf(first) + hours * HOUR);
    }

    private List<String> values(Span span) {
        return track.intervalsIn(span)
                .map(value -> value.milliwattHours() + " " + value.grade())
                .toList();
    }

    @Test
    void aShortGapIsInterpolated() {
        Span gap = gap(7, 23, 2);

        filler.fillBetweenValues(List.of(gap));

        // From 1022 to 2001 in three steps.
        assertThat(values(gap)).containsExactly("1348 INTERPOLATED", "1675 INTERPOLATED");
    }

    @Test
    void aLongGapFollowsTheSameWeekday() {
        Span gap = gap(16, 22, 3);

        filler.fillBetweenValues(List.of(gap));

        assertThat(values(gap)).containsExactly("3022 LIKE_DAYS", "3023 LIKE_DAYS", "4000 LIKE_DAYS");
    }

    @Test
    void theEndOfASeriesIsFilledOnlyWhenAsked() {
        Span gap = gap(28, 22, 2);

        filler.fillBetweenValues(List.of(gap));
        assertThat(values(gap)).isEmpty();

        filler.fillAll(List.of(gap));
        assertThat(values(gap)).containsExactly("1022 LIKE_DAYS", "1023 LIKE_DAYS");
    }

    @Test
    void whatATotalLeavesIsSharedInTheUsualShape() {
        Span gap = gap(13, 23, 2);
        Span total = gap.widened(HOUR);

        filler.layTotals(
                total,
                List.of(new Interval(total.start(), total.end(), 7022 + 1001 + 2 * (7023 + 1000), Grade.ACTUAL)));

        assertThat(values(total)).containsExactly("7022 ACTUAL", "14046 SCALED", "2000 SCALED", "1001 ACTUAL");
    }

    @Test
    void aTotalByItselfIsSpreadEvenly() {
        Span gap = gap(3, 0, 3);

        filler.layTotals(gap, List.of(new Interval(gap.start(), gap.end(), 100, Grade.ACTUAL)));

        assertThat(values(gap)).containsExactly("34 SHARE_OF_TOTAL", "33 SHARE_OF_TOTAL", "33 SHARE_OF_TOTAL");
    }
}
