package org.commonwatt.billing.studies;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Studies")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY)
class ComparisonController {
    private final ComparisonStarter starter;
    private final RunGains gains;

    ComparisonController(ComparisonStarter starter, RunGains gains) {
        this.starter = starter;
        this.gains = gains;
    }

    @Operation(
            summary = "Compare sharing methods, auction designs, tariffs and regimes",
            description = "On past readings, member by member.")
    @JobResult(ComparisonJob.Comparison.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            job = {
                ProblemCode.MESHED_NETWORK,
                ProblemCode.NOT_ON_NETWORK,
                ProblemCode.NOTHING_TO_BILL,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.UNBALANCED
            })
    @PostMapping("/method-comparisons")
    ResponseEntity<Job> compareMethods(Author author, Community community, @Valid @RequestBody ComparisonInput input) {
        return starter.start(author, community, input).toResponse();
    }

    @Operation(summary = "Read how a run's saving falls among the members")
    @ProblemCodes({ProblemCode.BILLING_RUN_NOT_FOUND, ProblemCode.NOTHING_TO_BILL})
    @GetMapping("/billing-runs/{run}/gains")
    Gains getGains(Community community, @PathVariable String run) {
        return gains.of(community, run);
    }
}
