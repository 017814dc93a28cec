package org.commonwatt.files;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A date and time as a file gives it: on some clock, whose offset the file may or may not state. */
public record Stamp(long localSecond, @Nullable ZoneOffset offset) {
    public Stamp(LocalDateTime local, @Nullable ZoneOffset offset) {
        this(local.toEpochSecond(ZoneOffset.UTC), offset);
    }

    public LocalDateTime local() {
        return LocalDateTime.ofEpochSecond(localSecond, 0, ZoneOffset.UTC);
    }

    public Instant at(ZoneOffset clock) {
        return Instant.ofEpochSecond(localSecond - clock.getTotalSeconds());
    }
}
