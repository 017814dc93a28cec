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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Stamp;
import org.commonwatt.files.Stamps;
import org.commonwatt.kernel.Validity;
import org.commonwatt.metering.formats.Reading;
import org.commonwatt.metering.formats.ReadingSink;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.platform.community.Channel;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.Quality;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Routes;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Readings")
@RestController
class LiveReadingController {
    record Batch(@NotNull @Size(min = 1, max = 50_000) List<@NotNull LiveReading> readings) {}

    /** Checked one by one rather than by annotation, so that a bad reading does not lose the rest of its batch. */
    @Schema(requiredProperties = {"meterId", "start", "end"})
    record LiveReading(
            @Nullable String meterId,

            @Schema(description = "An ISO 8601 instant with its offset.") @Nullable
            String start,

            @Nullable String end,
            @Nullable BigDecimal importKwh,
            @Nullable BigDecimal exportKwh,

            @Schema(description = "`actual` unless given.") @Nullable
            Quality quality) {

        List<Reading> readings() {
            if (meterId == null || (importKwh == null && exportKwh == null)) {
                throw new BadValueException("meterId is required, and at least one of importKwh and exportKwh");
            }
            Quality grade = requireNonNullElse(quality, Quality.ACTUAL);
            if (!grade.isComplete()) {
                throw new BadValueException("quality must be actual, spread or estimated");
            }
            Instant from = instant("start", start);
            Instant to = instant("end", end);
            List<Reading> readings = new ArrayList<>(2);
            if (importKwh != null) {
                readings.add(
                        new Reading(meterId, Channel.IMPORT, from, to, Reading.energy("importKwh", importKwh), grade));
            }
            if (exportKwh != null) {
                readings.add(
                        new Reading(meterId, Channel.EXPORT, from, to, Reading.energy("exportKwh", exportKwh), grade));
            }
            return readings;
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
    @PostMapping(Routes.COMMUNITY + "/readings")
    IntakeReport sendReadings(Caller caller, Community community, @Valid @RequestBody Batch batch) throws IOException {
        Map<String, List<Validity>> allowed = new HashMap<>();
        try (Intake intake = new Intake(community.calendar(), holdings.meterIds(community)::contains)) {
            ReadingSink sink = intake.sink("");
            for (int i = 0; i < batch.readings().size(); i++) {
                LiveReading live = batch.readings().get(i);
                sink.row(i, () -> {
                    List<Reading> readings = live.readings();
                    if (!caller.seesAll()) {
                        checkHeld(
                                readings.get(0),
                                allowed.computeIfAbsent(
                                        readings.get(0).meterId(), id -> holdings.visibleTo(caller, community, id)));
                    }
                    return readings;
                });
            }
            intake.firstReadings();
            return store.store(community, intake, null, share -> {});
        }
    }

    private static void checkHeld(Reading reading, List<Validity> held) {
        if (held.stream()
                .noneMatch(time -> time.contains(reading.start())
                        && time.contains(reading.end().minusSeconds(1)))) {
            throw ProblemException.forbidden(
                    "Meter '" + reading.meterId() + "' is not this household's at " + reading.start() + ".");
        }
    }
}
