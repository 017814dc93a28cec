package org.commonwatt.metering.members;

import java.time.Instant;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** A household or business in a community. */
record Member(
        String id,
        String name,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable String tariffId) {
    Validity validity() {
        return new Validity(from, to);
    }
}
