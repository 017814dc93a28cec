package org.commonwatt.files;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Places one series of local stamps on the time line, in the order of the file.
 *
 * <p>The hour that repeats in autumn is told apart by order: a stamp's first appearance is the earlier instant, or the
 * later one where the series runs backwards.
 */
public final class WallClock {
    private static final Duration LONGEST_CLOCK_CHANGE = Duration.ofHours(1);

    private final Supplier<ZoneId> zone;
    private final Set<LocalDateTime> seenOnce = new HashSet<>();
    private @Nullable LocalDateTime lastPlain;
    private @Nullable LocalDateTime lastRepeated;
    private boolean pastTheChange;
    private boolean secondPass;

    /** The zone is asked for only when a stamp states no offset. */
    public WallClock(Supplier<ZoneId> zone) {
        this.zone = zone;
    }

    /** The next stamp of the series. */
    public Instant next(Stamp stamp) {
        if (stamp.offset() != null) {
            return stamp.at(stamp.offset());
        }
        LocalDateTime local = stamp.local();
        List<ZoneOffset> offsets = zone.get().getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw new BadValueException(
                    local + " does not exist in " + zone.get() + ", where the clocks skip it; check timeZone");
        }
        if (offsets.size() == 1) {
            lastPlain = local;
            lastRepeated = null;
            pastTheChange = false;
            return local.toInstant(offsets.get(0));
        }
        boolean backwards = lastPlain != null && lastPlain.isAfter(local) && lastPlain.isBefore(local.plusDays(1));
        // Stepping against the series' direction shows the change even where the first pass has a gap.
        pastTheChange |=
                lastRepeated != null && (backwards ? local.isAfter(lastRepeated) : local.isBefore(lastRepeated));
        lastRepeated = local;
        boolean second = !seenOnce.add(local) || pastTheChange;
        secondPass = second;
        return local.toInstant(offsets.get(second == backwards ? 0 : 1));
    }

    /**
     * The next stamp of a series that marks the ends of its intervals. An interval that ends as the clocks change may bear
     * the time from before the change: 02:00 in spring, 03:00 in autumn.
     */
    public Instant nextEnd(Stamp stamp) {
        if (stamp.offset() == null) {
            LocalDateTime local = stamp.local();
            ZoneOffsetTransition change = zone.get().getRules().getTransition(local.minusSeconds(1));
            if (change != null
                    && change.isOverlap()
                    && local.equals(change.getDateTimeBefore())
                    && lastRepeated != null
                    && !secondPass
                    && seenOnce.add(local)) {
                pastTheChange = true;
                return change.getInstant();
            }
            change = zone.get().getRules().getTransition(local);
            if (change != null && change.isGap() && local.equals(change.getDateTimeBefore())) {
                return change.getInstant();
            }
        }
        return next(stamp);
    }

    /** The end of an interval that starts at {@code start}: the first instant after it with that clock reading. */
    public Instant endAfter(Instant start, Stamp end) {
        if (end.offset() != null) {
            return end.at(end.offset());
        }
        ZonedDateTime from = start.atZone(zone.get());
        Duration onTheDial = Duration.between(from.toLocalDateTime(), end.local());
        ZonedDateTime earlier = end.local().atZone(zone.get());
        Instant first = (earlier.isAfter(from) ? earlier : earlier.withLaterOffsetAtOverlap()).toInstant();
        // Some files add the interval's length to the dial and ignore the change: 02:30 to 03:00 is half an hour.
        boolean shortOnTheDial =
                onTheDial.compareTo(Duration.ZERO) > 0 && onTheDial.compareTo(LONGEST_CLOCK_CHANGE) <= 0;
        return shortOnTheDial && first.isAfter(start.plus(onTheDial)) ? start.plus(onTheDial) : first;
    }
}
