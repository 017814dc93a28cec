package org.commonwatt.billing.payments;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.commonwatt.kernel.Money;

/** An order to the bank to settle members' balances. */
record PaymentOrder(
        String id,
        OrderType type,
        LocalDate date,

        @Schema(description = "How many members it collects from or pays.")
        int payments,

        Money total,

        @Schema(
                description =
                        "Members with such a balance who have no account, or for a debit no mandate signed by the date.")
        List<String> leftOut) {
    enum OrderType {
        /** Collects what members owe. */
        DIRECT_DEBIT,
        /** Pays what they are owed. */
        CREDIT_TRANSFER
    }
}
