package org.commonwatt.metering.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@RestController
class ResolutionController {
    private static final int MAX_DAYS = 400;

    record ResolutionInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(description = "It must divide a period.", defaultValue = "1") @Min(1) @Max(30) @Nullable
            Integer stepMinutes) {}

    private final Jobs jobs;
    private final ResolutionJob study;

    ResolutionController(Jobs jobs, ResolutionJob study) {
        this.jobs = jobs;
        this.study = study;
    }

    @Operation(summary = "Find the use of the grid that netting by period hides")
    @JobResult(ResolutionJob.ResolutionStudy.class)
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = ProblemCode.TOO_LITTLE_DATA)
    @PostMapping(Routes.COMMUNITY + "/resolution-studies")
    ResponseEntity<Job> studyResolution(Community community, @Valid @RequestBody ResolutionInput input) {
        int step = requireNonNullElse(input.stepMinutes(), 1);
        if (community.periodMinutes() % step != 0) {
            throw ProblemException.invalidField("stepMinutes", "must divide " + community.periodMinutes());
        }
        return jobs.submit(
                        community,
                        study,
                        new ResolutionJob.Input(
                                Moment.range(input.from(), input.to(), community.calendar(), MAX_DAYS), step))
                .toResponse();
    }
}
