package org.commonwatt.metering.core.formats;

import java.time.Instant;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Stamps;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.files.WallClock;
import org.jspecify.annotations.Nullable;

/**
 * One file of an upload.
 *
 * @param meter what the user says its meter is
 */
public record MeterFile(SourceFile source, @Nullable String meter) {
    /** For a file that names no meter. */
    String requireMeter() {
        if (meter == null) {
            throw UnreadableFileException.ambiguous(
                    "There is no meter's id in " + source.label() + "; pass meter to say whose readings these are.");
        }
        return meter;
    }

    /** For a file that has only a device's number or the like, which the user's word overrules. */
    String meterOr(String fallback) {
        return meter == null && !fallback.isEmpty() ? fallback : requireMeter();
    }

    /** For formats whose dates start with the year. */
    Instant instant(String text, WallClock clock) {
        return clock.next(Stamps.parse(text, () -> {
            throw new BadValueException(BadValueException.quote(text) + " does not start with its year");
        }));
    }

    WallClock clock() {
        return new WallClock(source::zone);
    }
}
