package org.commonwatt.metering.core.formats;

import java.time.Instant;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.PeriodCalendar;
import org.jspecify.annotations.Nullable;

/** A meter that reported, but gave no value of electricity. */
public record Sighting(String meterId, @Nullable Instant at) implements Measurement {
    public Sighting {
        if (at != null && !PeriodCalendar.covers(at)) {
            throw new BadValueException(at + " lies outside the years 2000 to 2099");
        }
    }
}
