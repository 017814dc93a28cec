package org.commonwatt.metering.intake;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.platform.uploads.Rejection;
import org.jspecify.annotations.Nullable;

/** What a file or batch held, and what it changed. */
public record IntakeReport(
        int meters,

        @Schema(description = "Distinct pairs of meter and interval with a value in any channel.")
        long intervals,

        @Nullable Instant firstStart,
        @Nullable Instant lastEnd,
        Energy importKwh,
        Energy exportKwh,

        @Schema(description = "For cumulative registers: their last values, added over all meters.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Energy lastImportRegisterKwh,

        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Energy lastExportRegisterKwh,

        @Schema(description = "Values that the file leaves empty.")
        long blanks,

        @Schema(description = "Repeats of a channel and interval. The last is kept.")
        long duplicates,

        @Schema(description = "Those repeats whose value differs.")
        long conflictingDuplicates,

        @Schema(description = "Rows with anything that was not stored, held-back values included.")
        long rejectedRows,

        @Schema(description = "Values that are negative or beyond the connection's capacity, and wait for a decision.")
        int heldValues,

        @Schema(
                description =
                        "Settlement periods of a channel that are now stored differently; 0 for a repeated import.")
        long changedValues,

        @Schema(description = "Periods of a channel that were then worked out anew: gaps, and shares of totals.")
        long estimatedValues,

        @Schema(description = "The version of the community's readings afterwards. It rises with each change.")
        int revision,

        List<String> warnings,
        @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages,
        List<Rejection> rejections) {}
