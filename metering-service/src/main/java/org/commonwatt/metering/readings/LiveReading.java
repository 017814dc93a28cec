package org.commonwatt.metering.readings;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.Stamps;
import org.commonwatt.metering.core.formats.Flow;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.formats.Unit;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Span;
import org.jspecify.annotations.Nullable;

/** What one meter measured in one interval. It is checked when it is read rather than by annotation, so that a bad reading does not lose the rest of its batch. */
@Schema(requiredProperties = {"meterId", "start", "end"})
record LiveReading(
        @Schema(description = "The meter that measured it.") @Nullable
        String meterId,

        @Schema(description = "The start of the interval, as an ISO 8601 instant with its offset.") @Nullable
        String start,

        @Schema(description = "The end of the interval, written as `start` is, and at most 25 hours after it.")
        @Nullable
        String end,

        @Schema(
                description =
                        "The energy drawn from the grid in the interval. Left out, the reading says nothing of it.")
        @Nullable
        BigDecimal importKwh,

        @Schema(description = "The energy fed into the grid in the interval. Left out, the reading says nothing of it.")
        @Nullable
        BigDecimal exportKwh,

        @Schema(
                description =
                        "The energy generated behind the meter in the interval. Left out, the reading says nothing of it.")
        @Nullable
        BigDecimal generationKwh,

        @Schema(
                description =
                        "The energy that went into a battery in the interval. Left out, the reading says nothing of it.")
        @Nullable
        BigDecimal batteryChargeKwh,

        @Schema(
                description =
                        "The energy that came out of a battery in the interval. Left out, the reading says nothing of it.")
        @Nullable
        BigDecimal batteryDischargeKwh,

        @Schema(
                description =
                        "`actual` if it was measured, `spread` if it is a share of a longer measurement, or `estimated`.",
                defaultValue = DEFAULT_QUALITY)
        @Nullable
        Quality quality) {

    static final String DEFAULT_QUALITY = "actual";
    private static final Quality UNSTATED = Names.parse(Quality.class, DEFAULT_QUALITY);

    /** Adds its values to the list, and returns its interval. */
    Span read(List<Measurement> measurements) {
        String meter = meterId;
        if (meter == null
                || (importKwh == null
                        && exportKwh == null
                        && generationKwh == null
                        && batteryChargeKwh == null
                        && batteryDischargeKwh == null)) {
            throw new BadValueException("meterId is required, and at least one value such as importKwh");
        }
        Grade grade = switch (requireNonNullElse(quality, UNSTATED)) {
            case ACTUAL -> Grade.ACTUAL;
            case SPREAD -> Grade.SPREAD;
            case ESTIMATED -> Grade.ESTIMATED;
            case PARTIAL, MISSING -> throw new BadValueException("quality must be actual, spread or estimated");
        };
        Span span = Reading.span(instant("start", start), instant("end", end));
        BiConsumer<Flow, @Nullable BigDecimal> value = (flow, kwh) -> {
            if (kwh != null) {
                flow.read(
                        measurements,
                        meter,
                        Measurement.WHOLE,
                        span,
                        Unit.KWH.milliwattHours(kwh, span.seconds()),
                        grade);
            }
        };
        value.accept(Flow.IMPORT, importKwh);
        value.accept(Flow.EXPORT, exportKwh);
        value.accept(Flow.GENERATION, generationKwh);
        value.accept(Flow.BATTERY_CHARGE, batteryChargeKwh);
        value.accept(Flow.BATTERY_DISCHARGE, batteryDischargeKwh);
        return span;
    }

    private static Instant instant(String field, @Nullable String text) {
        Stamp stamp = text == null
                ? null
                : Stamps.parse(text, () -> {
                    throw new BadValueException(field + " must be in ISO 8601");
                });
        if (stamp == null || stamp.offset() == null) {
            throw new BadValueException(field + " is required, with its offset, such as 2024-03-01T10:30:00Z");
        }
        return stamp.at(stamp.offset());
    }
}
