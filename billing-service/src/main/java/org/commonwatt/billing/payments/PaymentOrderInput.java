package org.commonwatt.billing.payments;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.time.LocalDate;

/** Which balances the bank is to settle, and when. */
record PaymentOrderInput(
        @Schema(
                description =
                        "`direct-debit` collects what members owe, and `credit-transfer` pays what they are owed.")
        PaymentOrder.@NotNull OrderType type,

        @Schema(description = "When the money is to move.") @NotNull
        LocalDate date) {}
