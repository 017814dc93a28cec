package org.commonwatt.metering.members;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Capacity;
import org.jspecify.annotations.Nullable;

/** A meter with its latest assignment, and all of them in order of time. A substation's has none. */
record Meter(
        String id,
        Kind kind,
        @Nullable String memberId,
        @Nullable String connection,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable BigDecimal maxImportKw,
        @Nullable BigDecimal maxExportKw,
        List<Assignment> assignments) {

    enum Kind {
        MEMBER,
        /** Measures the whole feeder. It is stored and reported, but never trades or is billed. */
        SUBSTATION
    }

    static Meter of(String id, Kind kind, Capacity capacity, List<Assignment> assignments) {
        Assignment latest = assignments.isEmpty() ? null : assignments.get(assignments.size() - 1);
        return latest == null
                ? new Meter(id, kind, null, null, null, null, capacity.maxImportKw(), capacity.maxExportKw(), List.of())
                : new Meter(
                        id,
                        kind,
                        latest.memberId(),
                        latest.connection(),
                        latest.from(),
                        latest.to(),
                        capacity.maxImportKw(),
                        capacity.maxExportKw(),
                        List.copyOf(assignments));
    }
}
