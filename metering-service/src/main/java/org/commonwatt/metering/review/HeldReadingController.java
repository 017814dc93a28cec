package org.commonwatt.metering.review;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.metering.core.formats.Measurement;
import org.commonwatt.metering.core.formats.Reading;
import org.commonwatt.metering.core.series.Interval;
import org.commonwatt.metering.intake.Intake;
import org.commonwatt.metering.storage.HeldReadings;
import org.commonwatt.metering.storage.ReadingStore;
import org.commonwatt.metering.storage.Revisions;
import org.commonwatt.metering.storage.Source;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Review")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/held-readings")
class HeldReadingController {
    /** A decision overrules the connection's capacity. */
    private static final Capacity ANY = new Capacity(BigDecimal.valueOf(1e12), BigDecimal.valueOf(1e12));

    enum Action {
        ACCEPT,
        REPLACE,
        DISCARD
    }

    record Decision(
            @Schema(
                    description =
                            "`accept` stores the value, `replace` stores `kwh` instead, and `discard` leaves its time to be estimated.")
            @NotNull
            Action action,

            @Nullable Energy kwh) {}

    private final HeldReadings held;
    private final Revisions revisions;
    private final ReadingStore store;

    HeldReadingController(HeldReadings held, Revisions revisions, ReadingStore store) {
        this.held = held;
        this.revisions = revisions;
        this.store = store;
    }

    @Operation(
            summary = "List the values that were held back",
            description = "A value is held back if it is negative or beyond its connection's capacity.")
    @GetMapping
    Page<HeldReadings.HeldReading> listHeldReadings(
            Community community,
            @Parameter(description = "`pending` unless given.") @RequestParam(required = false)
                    HeldReadings.@Nullable State state,
            @Valid @ParameterObject Paging paging) {
        return paging.page(
                held.list(
                        community,
                        requireNonNullElse(state, HeldReadings.State.PENDING),
                        paging.after(Long::parseLong).orElse(0L),
                        paging.fetch()),
                item -> String.valueOf(item.id()));
    }

    @Operation(
            summary = "Decide on a held value",
            description = "A decision is final; a later reading can still correct it.")
    @Transactional(rollbackFor = IOException.class)
    @ProblemCodes({ProblemCode.HELD_READING_NOT_FOUND, ProblemCode.ALREADY_DECIDED})
    @PutMapping("/{id}/decision")
    HeldReadings.HeldReading decideHeldReading(
            Community community, @PathVariable long id, @Valid @RequestBody Decision decision) throws IOException {
        revisions.lock(community);
        HeldReadings.HeldReading value = held.find(community, id)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.HELD_READING_NOT_FOUND, String.valueOf(id)));
        Energy stored = toStore(value, decision);
        HeldReadings.State state = switch (decision.action()) {
            case ACCEPT -> HeldReadings.State.ACCEPTED;
            case REPLACE -> HeldReadings.State.REPLACED;
            case DISCARD -> HeldReadings.State.DISCARDED;
        };
        if (value.state() == state && Objects.equals(value.storedKwh(), stored)) {
            return value;
        }
        if (value.state() != HeldReadings.State.PENDING) {
            throw new ProblemException(
                    ProblemCode.ALREADY_DECIDED,
                    "This value is " + Names.of(value.state()) + " already; send a reading to change it.");
        }
        if (stored != null) {
            store(community, value, stored);
        }
        held.decide(community, id, state, stored);
        return held.find(community, id).orElseThrow();
    }

    private static @Nullable Energy toStore(HeldReadings.HeldReading value, Decision decision) {
        if ((decision.action() == Action.REPLACE) != (decision.kwh() != null)) {
            throw ProblemException.invalidField("kwh", "goes with the action replace, and only with that");
        }
        return decision.action() == Action.ACCEPT
                ? ProblemException.checking("action", () -> Energy.ofKwh(value.kwh()))
                : decision.kwh();
    }

    private void store(Community community, HeldReadings.HeldReading value, Energy energy) throws IOException {
        try (Intake intake = new Intake(community.calendar(), meter -> Optional.of(ANY))) {
            Interval interval = new Interval(
                    value.start().getEpochSecond(),
                    value.end().getEpochSecond(),
                    energy.milliwattHours(),
                    value.grade());
            intake.sink("")
                    .row(
                            0,
                            measurements -> measurements.add(
                                    new Reading(value.meterId(), value.channel(), Measurement.WHOLE, interval)));
            if (!intake.held().isEmpty()) {
                throw ProblemException.invalidField(
                        "action", intake.held().get(0).reason());
            }
            store.store(community, intake, Source.DECISION, value.importId(), share -> {});
        }
    }
}
