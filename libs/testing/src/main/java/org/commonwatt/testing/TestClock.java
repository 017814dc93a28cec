package org.commonwatt.testing;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** A clock that stands still until a test sets it. */
public final class TestClock extends Clock {

    /** A Tuesday in summer, ten minutes into a half-hour. */
    public static final Instant START = Instant.parse("2025-06-10T09:10:00Z");

    private volatile Instant now = START;

    public void set(Instant instant) {
        now = instant;
    }

    /** The start of a half-hour, counted from the current one. */
    public Instant period(int fromNow) {
        return Instant.ofEpochSecond((now.getEpochSecond() / 1800 + fromNow) * 1800);
    }

    @Override
    public Instant instant() {
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
