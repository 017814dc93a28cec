package org.commonwatt.metering.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Clock;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.metering.storage.Estimates;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Review")
@RestController
class EstimationController {
    private static final int MAX_DAYS = 400;

    record EstimationInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(description = "All meters unless given.") @ValidId @Nullable
            String meterId) {}

    private final Jobs jobs;
    private final EstimationJob job;
    private final Holdings holdings;
    private final Clock clock;

    EstimationController(Jobs jobs, EstimationJob job, Holdings holdings, Clock clock) {
        this.jobs = jobs;
        this.job = job;
        this.holdings = holdings;
        this.clock = clock;
    }

    @Operation(
            summary = "Estimate what is still missing",
            description =
                    "Gaps between readings are estimated by themselves. This also fills the time before the first reading and after the last, from like days.")
    @Access(Role.OPERATOR)
    @JobResult(Estimates.Outcome.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping(Routes.COMMUNITY + "/estimations")
    ResponseEntity<Job> estimateReadings(Community community, @Valid @RequestBody EstimationInput input) {
        if (input.meterId() != null && holdings.of(community, input.meterId()).isEmpty()) {
            throw ProblemException.invalidField("meterId", "there is no meter '" + input.meterId() + "'");
        }
        return jobs.submit(
                        community,
                        job,
                        new EstimationJob.Input(
                                Moment.pastRange(
                                        input.from(), input.to(), community.calendar(), MAX_DAYS, clock.instant()),
                                input.meterId()))
                .toResponse();
    }
}
