package org.commonwatt.metering.intake;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.platform.uploads.Rejection;
import org.jspecify.annotations.Nullable;

/**
 * What a file or batch held, and what it changed.
 *
 * @param intervals distinct pairs of meter and interval with a value in any channel
 * @param duplicates repeats of a channel and interval; the last is kept
 * @param conflictingDuplicates those repeats whose value differs
 * @param rejectedRows rows with anything that was not stored, held-back values included
 * @param changedValues settlement periods of a channel that are now stored differently; 0 for a repeated import
 * @param estimatedValues those that were then worked out anew: gaps, and shares of totals
 * @param revision of the community's readings afterwards
 */
public record IntakeReport(
        int meters,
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
        long blanks,
        long duplicates,
        long conflictingDuplicates,
        long rejectedRows,
        int heldValues,
        long changedValues,
        long estimatedValues,
        int revision,
        List<String> warnings,
        List<Rejection> rejections) {}
