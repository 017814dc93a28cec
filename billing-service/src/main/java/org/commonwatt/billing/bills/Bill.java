package org.commonwatt.billing.bills;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.sharing.LineKind;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** What one member owes for one run. */
public record Bill(
        String id,

        @Schema(description = "Given on issue: from 1 in each community, with no gaps.") @Nullable
        Long number,

        String runId,
        String memberId,
        Instant from,
        Instant to,

        @Schema(description = "For a correction, the run that it corrects. Its figures are then differences.") @Nullable
        String corrects,

        @Nullable Instant issuedAt,
        String currency,
        Money total,

        @Schema(description = "What the same readings would have cost with the member's supplier alone.")
        Money totalWithoutSharing,

        List<BillLine> lines) {

    /** One kind of energy or charge. */
    public record BillLine(LineKind kind, String description, BigDecimal kwh, Money amount) {}
}
