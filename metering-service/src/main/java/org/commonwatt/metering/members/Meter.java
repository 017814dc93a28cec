package org.commonwatt.metering.members;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A meter with its latest assignment, and all of them in order of time. */
record Meter(
        String id,
        String memberId,
        String connection,
        @Nullable Instant from,
        @Nullable Instant to,
        List<Assignment> assignments) {
    static Meter of(String id, List<Assignment> assignments) {
        Assignment latest = assignments.get(assignments.size() - 1);
        return new Meter(
                id, latest.memberId(), latest.connection(), latest.from(), latest.to(), List.copyOf(assignments));
    }
}
