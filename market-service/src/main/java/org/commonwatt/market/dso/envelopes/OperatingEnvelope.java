package org.commonwatt.market.dso.envelopes;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What one connection may do in one period. Both figures are magnitudes, and apply to the sum over its phases that draw, or that feed in. */
record OperatingEnvelope(
        String networkId,
        String connection,
        Instant start,
        Instant end,

        @Schema(
                description =
                        "Safe whatever the other connections do within theirs, and within every limit that was given to it.")
        long importWatts,

        long exportWatts,

        @Schema(description = "False where the network can break a limit even if no member draws or feeds in anything.")
        boolean guaranteed,

        @Schema(description = "If not, the first element at which it can.") @Nullable
        String brokenAt,

        @Schema(
                description =
                        "What the period's auction requires, going by the forecasts. Null if it requires nothing, or has not cleared.")
        @Nullable
        Long auctionImportLimitWatts,

        @Nullable Long auctionExportLimitWatts,

        @Schema(description = "The reserve that is called: so much more import than planned, negative for a discharge.")
        long reserveWatts) {}
