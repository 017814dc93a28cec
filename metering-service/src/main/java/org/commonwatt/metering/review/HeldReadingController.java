package org.commonwatt.metering.review;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.metering.storage.HeldReadings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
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
    private static final String DEFAULT_STATE = "pending";

    private final HeldReadings held;
    private final HeldReadingDecisions decisions;

    HeldReadingController(HeldReadings held, HeldReadingDecisions decisions) {
        this.held = held;
        this.decisions = decisions;
    }

    @Operation(
            summary = "List the values that were held back",
            description = "A value is held back if it is negative or beyond its connection's capacity.")
    @GetMapping
    Page<HeldReadings.HeldReading> listHeldReadings(
            Community community,
            @Parameter(
                            description =
                                    "Lists only the values in this state. A `pending` one waits for a decision, and a `withdrawn` one went with its import.")
                    @Schema(defaultValue = DEFAULT_STATE)
                    @RequestParam(required = false)
                    HeldReadings.@Nullable State state,
            @Valid @ParameterObject Paging paging) {
        return paging.page(
                held.list(
                        community,
                        requireNonNullElse(state, Names.parse(HeldReadings.State.class, DEFAULT_STATE)),
                        paging.after(Long::parseLong).orElse(0L),
                        paging.fetch()),
                item -> String.valueOf(item.id()));
    }

    @Operation(
            summary = "Decide on a held value",
            description = "A decision is final; a later reading can still correct it.")
    @ProblemCodes({ProblemCode.HELD_READING_NOT_FOUND, ProblemCode.ALREADY_DECIDED})
    @PutMapping("/{id}/decision")
    HeldReadings.HeldReading decideHeldReading(
            Author author,
            Community community,
            @PathVariable long id,
            @Valid @RequestBody HeldReadingDecisions.Decision decision) {
        return decisions.decide(author, community, id, decision);
    }
}
