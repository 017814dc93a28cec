package org.commonwatt.billing.payments;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** Money between a member and the community's bank account. */
record Payment(
        @Schema(description = "For a payment that an order booked, `order/` and the order's id.")
        String id,

        String memberId,

        @Schema(description = "Positive from the member; negative to them, or for a debit that came back.")
        Money amount,

        LocalDate date,
        @Nullable String reference) {}
