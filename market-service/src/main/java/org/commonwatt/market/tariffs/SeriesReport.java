package org.commonwatt.market.tariffs;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.platform.uploads.Rejection;

/** What was taken from a file of prices. */
record SeriesReport(
        int rows,
        long rejectedRows,
        Instant firstStart,
        Instant lastEnd,

        @Schema(description = "Periods between those two for which the file has no price.")
        long missingPeriods,

        @Schema(description = "Periods whose price is new, or differs from the one that the series had.")
        long changedPeriods,

        List<String> warnings,
        @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages,
        List<Rejection> rejections) {}
