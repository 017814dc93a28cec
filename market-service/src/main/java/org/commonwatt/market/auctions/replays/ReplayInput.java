package org.commonwatt.market.auctions.replays;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.platform.Moment;

/** The periods to clear again, on their readings. */
record ReplayInput(
        @Schema(description = "The start of the first period to replay, which must have ended.") @NotNull
        Moment from,

        @Schema(
                description = "The end of the last period, at most " + Moment.MAX_DAYS
                        + " days after `from`. Periods that have not ended are skipped.")
        @NotNull
        Moment to) {}
