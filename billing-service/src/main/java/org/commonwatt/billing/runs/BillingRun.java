package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** The bills of all members for one stretch of time. */
record BillingRun(
        String id,
        State state,
        Instant from,
        Instant to,
        SharingMethod method,

        @Schema(description = "For a correction, the original run. Its bills and totals are then differences.")
        @Nullable
        String corrects,

        @Schema(description = "The sum of its bills.") Money total,

        @Schema(
                description =
                        "The same before any line was rounded. Methods that share the same energy agree on it exactly.")
        Money unroundedTotal,

        @Schema(description = "What the members would have paid their suppliers alone.")
        Money totalWithoutSharing,

        List<String> warnings,
        Instant createdAt,
        @Nullable Instant issuedAt) {

    enum State {
        DRAFT,
        ISSUED
    }
}
