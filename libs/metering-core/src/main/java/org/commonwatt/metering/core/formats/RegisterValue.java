package org.commonwatt.metering.core.formats;

import java.time.Instant;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.PeriodCalendar;
import org.jspecify.annotations.Nullable;

/**
 * What a cumulative register showed.
 *
 * @param at absent where the meter has no clock
 * @param device the meter's serial number, where known; a change means that it was exchanged
 * @param rollOver in milliwatt-hours, where the register starts again from zero; 0 if not known
 */
public record RegisterValue(
        String meterId,
        Channel channel,
        String register,
        @Nullable Instant at,
        long milliwattHours,
        String device,
        long rollOver)
        implements Measurement {
    public RegisterValue {
        if (milliwattHours < 0) {
            throw new BadValueException("a cumulative register cannot be negative");
        }
        if (at != null && !PeriodCalendar.covers(at)) {
            throw new BadValueException(at + " lies outside the years 2000 to 2099");
        }
    }
}
