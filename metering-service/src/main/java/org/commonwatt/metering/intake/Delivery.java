package org.commonwatt.metering.intake;

import java.time.Instant;
import java.util.List;
import org.commonwatt.metering.core.series.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What an intake has for one series on one day.
 *
 * @param values in order and not overlapping
 * @param totals those that start on the day
 * @param madeAt when the sender made the message, where the format says
 */
public record Delivery(
        List<Interval> values,
        List<Interval> totals,
        @Nullable Instant madeAt) {}
