package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.core.settlement.Revenue;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.jspecify.annotations.Nullable;

/** The bills of all members for one stretch of time. */
public record BillingRun(
        String id,
        State state,

        @Schema(
                description =
                        "Unless it is an original, its bills and totals are differences from the runs that it replaces.")
        RunKind kind,

        Instant from,
        Instant to,
        SharingMethod method,
        Terms terms,

        @Schema(description = "For a correction or cancellation, the first run that it puts right.") @Nullable
        String corrects,

        @Schema(description = "The issued runs that it is the difference from, oldest first.")
        List<String> replaces,

        @Schema(description = "The sum of its bills.") Money total,

        @Schema(
                description =
                        "The same before any line was rounded. Methods that share the same energy agree on it exactly.")
        Money unroundedTotal,

        @Schema(description = "What the members would have paid their suppliers alone.")
        Money totalWithoutSharing,

        List<Revenue> revenue,
        List<String> warnings,
        @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages,
        Instant createdAt,
        @Nullable Instant issuedAt) {

    /** Whether it counts yet. */
    public enum State {
        DRAFT,
        ISSUED
    }

    PeriodRange range(Community community) {
        return community.calendar().overlapping(from, to);
    }
}
