package org.commonwatt.platform.uploads;

import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * A row that was left out.
 *
 * @param line in a batch, the place in the list, from 0; in EDIFACT, the number of the segment
 */
public record Rejection(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String file, long line, String reason) {
    /** How many a report lists. It counts them all. */
    public static final int LISTED = 10_000;
}
