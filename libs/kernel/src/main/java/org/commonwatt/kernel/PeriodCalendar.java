package org.commonwatt.kernel;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Set;

/** A community's settlement periods. They start at local midnight, so a day has 46, 48 or 50 half-hours. */
public final class PeriodCalendar {
    /** The span of time that the product handles is {@code [EARLIEST, LATEST)}. */
    public static final Instant EARLIEST = Instant.parse("2000-01-01T00:00:00Z");

    public static final Instant LATEST = Instant.parse("2100-01-01T00:00:00Z");

    private static final Set<Integer> PERIOD_MINUTES = Set.of(15, 30, 60);

    private final ZoneId zone;
    private final Duration length;
    private final long phaseSeconds;

    public PeriodCalendar(ZoneId zone, int periodMinutes) {
        if (!PERIOD_MINUTES.contains(periodMinutes)) {
            throw new IllegalArgumentException("a period lasts 15, 30 or 60 minutes, not " + periodMinutes);
        }
        this.zone = zone;
        this.length = Duration.ofMinutes(periodMinutes);
        this.phaseSeconds = zone.getRules().getOffset(EARLIEST).getTotalSeconds();
        for (ZoneOffsetTransition change : zone.getRules().getTransitions()) {
            if (change.getInstant().isAfter(EARLIEST) && change.getDuration().toSeconds() % length.toSeconds() != 0) {
                throw new IllegalArgumentException("clocks in " + zone + " move by "
                        + change.getDuration().abs().toMinutes() + " minutes, so periods must be no longer than that");
            }
        }
    }

    public static boolean covers(Instant instant) {
        return !instant.isBefore(EARLIEST) && !instant.isAfter(LATEST);
    }

    public ZoneId zone() {
        return zone;
    }

    public Duration length() {
        return length;
    }

    public SettlementPeriod periodAt(Instant instant) {
        long second = instant.getEpochSecond();
        return new SettlementPeriod(
                Instant.ofEpochSecond(second - Math.floorMod(second + phaseSeconds, length.toSeconds())), length);
    }

    public boolean isBoundary(Instant instant) {
        return periodAt(instant).start().equals(instant);
    }

    /** Every period that overlaps {@code [from, to)}. */
    public PeriodRange overlapping(Instant from, Instant to) {
        Instant start = periodAt(from).start();
        Instant end = isBoundary(to) ? to : periodAt(to).end();
        long seconds = Math.max(0, end.getEpochSecond() - start.getEpochSecond());
        return new PeriodRange(start, length, Math.toIntExact(seconds / length.toSeconds()));
    }

    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone);
    }

    public Instant startOf(LocalDate day) {
        return day.atStartOfDay(zone).toInstant();
    }

    public PeriodRange day(LocalDate day) {
        return overlapping(startOf(day), startOf(day.plusDays(1)));
    }

    /** How many periods make so many days of 24 hours. */
    public int periodsIn(int days) {
        return Math.toIntExact(Duration.ofDays(days).dividedBy(length));
    }
}
