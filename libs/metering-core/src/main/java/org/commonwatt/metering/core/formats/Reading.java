package org.commonwatt.metering.core.formats;

import java.time.Duration;
import java.time.Instant;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.core.series.Span;

/** The energy of an interval {@code [start, end)}. It may be negative here; such a value is held back later. */
public record Reading(String meterId, Channel channel, String register, Interval value) implements Measurement {
    /** The day on which the clocks go back. */
    private static final long LONGEST_SECONDS = Duration.ofHours(25).toSeconds();

    /** Refuses an interval that no meter file should hold. */
    public static Span span(Instant start, Instant end) {
        Span span = Span.of(start, end);
        if (span.seconds() <= 0) {
            throw new BadValueException("the end " + end + " is not after the start " + start);
        }
        if (span.seconds() > LONGEST_SECONDS) {
            throw new BadValueException("the interval from " + start + " to " + end + " is longer than a day");
        }
        if (!PeriodCalendar.covers(start) || !PeriodCalendar.covers(end)) {
            throw new BadValueException("the interval from " + start + " lies outside the years 2000 to 2099");
        }
        return span;
    }
}
