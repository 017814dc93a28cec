package org.commonwatt.metering.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.metering.storage.Estimates;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Review")
@RestController
class EstimationController {
    private final Estimations estimations;

    EstimationController(Estimations estimations) {
        this.estimations = estimations;
    }

    @Operation(
            summary = "Estimate what is still missing",
            description =
                    "Gaps between readings are estimated by themselves. This also fills the time before the first reading and after the last, from like days.")
    @Access(Role.OPERATOR)
    @JobResult(Estimates.Outcome.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping(Routes.COMMUNITY + "/estimations")
    ResponseEntity<Job> estimateReadings(
            Author author, Community community, @Valid @RequestBody Estimations.EstimationInput input) {
        return estimations.submit(author, community, input).toResponse();
    }
}
