package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.billing.core.settlement.CompensationSearch;
import org.commonwatt.billing.periods.Findings;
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
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** What an operator asks before a run. */
@Tag(name = "Billing")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY)
class PreparationController {
    private final Preparations preparations;

    PreparationController(Preparations preparations) {
        this.preparations = preparations;
    }

    @Operation(summary = "Check a stretch of time for gaps, estimates, missing tariffs and energy without an owner")
    @JobResult(Findings.BillingCheck.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping("/billing-checks")
    ResponseEntity<Job> checkBeforeBilling(Author author, Community community, @Valid @RequestBody CheckInput input) {
        return preparations.check(author, community, input).toResponse();
    }

    @Operation(summary = "Find the compensation for `supply-demand-ratio` at which nobody loses")
    @JobResult(CompensationSearch.SearchResult.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(job = {ProblemCode.READINGS_MISSING, ProblemCode.TARIFF_MISSING})
    @PostMapping("/compensation-searches")
    ResponseEntity<Job> searchCompensation(Author author, Community community, @Valid @RequestBody SearchInput input) {
        return preparations.searchCompensation(author, community, input).toResponse();
    }
}
