package org.commonwatt.billing.household;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.jspecify.annotations.Nullable;

/** One line of a bill, followed back to its periods. */
record Explanation(
        Bill.BillLine line,

        @Schema(description = "The sharing method, in words.")
        String rule,

        @Schema(description = "The `rule` as a message, to word it in another language.")
        Message ruleMessage,

        @Schema(
                description =
                        "Over all pages their amounts add up to the line before rounding, apart from what its `basis` explains. On a bill of differences they add up to what is due in all.")
        List<ExplainedPeriod> items,

        @Schema(description = "The URL of the next page, or null on the last.") @Nullable
        String next) {

    /** One meter in one period. {@code kwh}, {@code price} and {@code amount} are its part in the line. */
    record ExplainedPeriod(
            Instant start,
            String meterId,
            Energy importKwh,
            Energy exportKwh,
            boolean estimated,
            Energy fromCommunityKwh,
            Energy toCommunityKwh,
            @Schema(description = "What all members drew.") Energy communityDemandKwh,
            Energy communitySupplyKwh,
            Rates rates,
            BigDecimal kwh,
            @Nullable Price price,
            Money amount) {}
}
