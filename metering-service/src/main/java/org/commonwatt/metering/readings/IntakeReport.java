package org.commonwatt.metering.readings;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.jspecify.annotations.Nullable;

/**
 * What a file or batch held, and what it changed.
 *
 * @param intervals distinct pairs of meter and interval with a value in any channel
 * @param duplicates repeats of a channel and interval; the last is kept
 * @param conflictingDuplicates those repeats whose value differs
 * @param rejections the first 1000 of the rejected rows
 * @param changedValues settlement periods of a channel that are now stored differently; 0 for a repeated import
 * @param revision of the community's readings afterwards
 */
public record IntakeReport(
        int meters,
        long intervals,
        @Nullable Instant firstStart,
        @Nullable Instant lastEnd,
        Energy importKwh,
        Energy exportKwh,
        long blanks,
        long duplicates,
        long conflictingDuplicates,
        long rejectedRows,
        List<Rejection> rejections,
        long changedValues,
        int revision,
        List<String> warnings) {

    /** A row that was left out. In a batch, {@code line} is the place in the list, from 0. */
    public record Rejection(
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String file, long line, String reason) {}
}
