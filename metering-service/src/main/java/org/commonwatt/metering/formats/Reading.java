package org.commonwatt.metering.formats;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Quality;

/** The energy of one channel of one meter over {@code [start, end)}. */
public record Reading(String meterId, Channel channel, Instant start, Instant end, Energy energy, Quality quality) {
    /** The day on which the clocks go back. */
    private static final long LONGEST_SECONDS = Duration.ofHours(25).toSeconds();

    public Reading {
        long seconds = end.getEpochSecond() - start.getEpochSecond();
        if (seconds <= 0) {
            throw new BadValueException("the end " + end + " is not after the start " + start);
        }
        if (seconds > LONGEST_SECONDS) {
            throw new BadValueException("the interval from " + start + " to " + end + " is longer than a day");
        }
        if (!PeriodCalendar.covers(start) || !PeriodCalendar.covers(end)) {
            throw new BadValueException("the interval from " + start + " lies outside the years 2000 to 2099");
        }
    }

    /** The energy of a value that was given in the named column or field. */
    public static Energy energy(String name, BigDecimal kwh) {
        try {
            return Energy.ofKwh(kwh);
        } catch (IllegalArgumentException e) {
            throw new BadValueException(name + ": " + e.getMessage());
        }
    }
}
