package org.commonwatt.metering.readings;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.Stamps;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.core.formats.Flow;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.formats.ReadingSink;
import org.commonwatt.metering.core.formats.Unit;
import org.commonwatt.metering.core.series.Grade;
import org.commonwatt.metering.core.series.Span;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.intake.IntakeReport;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.ReadingStore;
import org.commonwatt.metering.storage.Source;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@RestController
class LiveReadingController {
    record Batch(@NotNull @Size(min = 1, max = 50_000) List<LiveReading> readings) {}

    /** Checked one by one rather than by annotation, so that a bad reading does not lose the rest of its batch. */
    @Schema(requiredProperties = {"meterId", "start", "end"})
    record LiveReading(
            @Nullable String meterId,

            @Schema(description = "An ISO 8601 instant with its offset.") @Nullable
            String start,

            @Nullable String end,
            @Nullable BigDecimal importKwh,
            @Nullable BigDecimal exportKwh,
            @Nullable BigDecimal generationKwh,
            @Nullable BigDecimal batteryChargeKwh,
            @Nullable BigDecimal batteryDischargeKwh,

            @Schema(description = "`actual` unless given.") @Nullable
            Quality quality) {

        /** Returns the interval. */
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
            Grade grade = switch (requireNonNullElse(quality, Quality.ACTUAL)) {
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

    private final Holdings holdings;
    private final ReadingStore store;

    LiveReadingController(Holdings holdings, ReadingStore store) {
        this.holdings = holdings;
        this.store = store;
    }

    @Operation(
            summary = "Send live readings",
            description =
                    "They are stored before the answer. Bad readings are listed and the rest are kept. A household's device may send only its own.")
    @Access({Role.OPERATOR, Role.DEVICE})
    @ProblemCodes({ProblemCode.NO_READINGS, ProblemCode.UNKNOWN_METERS})
    @PostMapping(Routes.COMMUNITY + "/readings")
    IntakeReport sendReadings(Caller caller, Community community, @Valid @RequestBody Batch batch) throws IOException {
        if (batch.readings().contains(null)) {
            throw ProblemException.invalidField("readings[" + batch.readings().indexOf(null) + "]", "is required");
        }
        Map<String, List<Validity>> allowed = new HashMap<>();
        Map<String, Capacity> known = holdings.capacities(community);
        try (Intake intake = new Intake(community.calendar(), id -> Optional.ofNullable(known.get(id)))) {
            ReadingSink sink = intake.sink("");
            for (int i = 0; i < batch.readings().size(); i++) {
                LiveReading live = batch.readings().get(i);
                sink.row(i, measurements -> {
                    Span span = live.read(measurements);
                    if (!caller.seesAll()) {
                        String meterId = measurements.get(0).meterId();
                        checkHeld(
                                meterId,
                                span,
                                allowed.computeIfAbsent(meterId, id -> holdings.visibleTo(caller, community, id)));
                    }
                });
            }
            intake.requireAnything();
            return store.store(community, intake, Source.LIVE, null, share -> {});
        }
    }

    private static void checkHeld(String meterId, Span span, List<Validity> held) {
        if (!Stream.of(span.from(), span.to().minusSeconds(1))
                .allMatch(instant -> held.stream().anyMatch(time -> time.contains(instant)))) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN, "Meter '" + meterId + "' is not this household's at " + span.from() + ".");
        }
    }
}
