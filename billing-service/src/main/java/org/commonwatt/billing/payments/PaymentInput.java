package org.commonwatt.billing.payments;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** Money that has moved between a member and the community. */
record PaymentInput(
        @Schema(description = "Positive from the member; negative to them, or for a debit that came back.") @NotNull
        Money amount,

        @Schema(description = "The day on which the money moved.") @NotNull
        LocalDate date,

        @Schema(description = "Any text to know the payment by, such as that on the bank statement. None unless given.")
        @Size(max = 140)
        @Nullable
        String reference) {}
