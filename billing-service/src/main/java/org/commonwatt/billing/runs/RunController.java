package org.commonwatt.billing.runs;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/billing-runs")
class RunController {
    private final Drafter drafter;
    private final Issuer issuer;
    private final Runs runs;
    private final Bills bills;

    RunController(Drafter drafter, Issuer issuer, Runs runs, Bills bills) {
        this.drafter = drafter;
        this.issuer = issuer;
        this.runs = runs;
        this.bills = bills;
    }

    @Operation(summary = "Draft the bills for a stretch of time")
    @JobResult(BillingRun.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            value = {ProblemCode.ALREADY_BILLED, ProblemCode.CORRECTION_WINDOW_CLOSED, ProblemCode.NOT_ISSUED},
            job = {
                ProblemCode.ALREADY_BILLED,
                ProblemCode.CORRECTION_WINDOW_CLOSED,
                ProblemCode.NOT_ISSUED,
                ProblemCode.MESHED_NETWORK,
                ProblemCode.NOT_ON_NETWORK,
                ProblemCode.NOTHING_TO_BILL,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.UNBALANCED
            })
    @PostMapping
    ResponseEntity<Job> draftRun(Author author, Community community, @Valid @RequestBody RunInput input) {
        return drafter.draft(author, community, input).toResponse();
    }

    @Operation(summary = "List the billing runs")
    @GetMapping
    Page<BillingRun> listRuns(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(runs.after(community, paging.afterId(), paging.fetch()), BillingRun::id);
    }

    @Operation(summary = "Read a billing run")
    @ProblemCodes(ProblemCode.BILLING_RUN_NOT_FOUND)
    @GetMapping("/{run}")
    BillingRun getRun(Community community, @PathVariable String run) {
        return runs.require(community, run);
    }

    @Operation(summary = "List a run's bills")
    @ProblemCodes(ProblemCode.BILLING_RUN_NOT_FOUND)
    @GetMapping("/{run}/bills")
    Page<Bill> listRunBills(Community community, @PathVariable String run, @Valid @ParameterObject Paging paging) {
        return paging.page(
                bills.ofRun(community, getRun(community, run).id(), paging.afterId(), paging.fetch()), Bill::memberId);
    }

    @Operation(
            summary = "Issue a draft",
            description =
                    "Numbers its bills and posts them to the ledger. A draft whose data has changed is refused, unless `despiteChanges`. Issuing again changes nothing.")
    @ProblemCodes({
        ProblemCode.BILLING_RUN_NOT_FOUND,
        ProblemCode.ALREADY_BILLED,
        ProblemCode.CORRECTION_OUTDATED,
        ProblemCode.CORRECTION_WINDOW_CLOSED,
        ProblemCode.DRAFT_OUTDATED,
        ProblemCode.NOT_ISSUED
    })
    @PostMapping("/{run}/issue")
    BillingRun issueRun(
            Author author,
            Community community,
            @PathVariable String run,
            @Parameter(
                            description =
                                    "Issues the draft as it is, even though its readings, holders, tariffs, auctions, networks or reserve contracts have changed since it was made.")
                    @RequestParam(defaultValue = "false")
                    boolean despiteChanges) {
        return issuer.issue(author, community, run, despiteChanges);
    }

    @Operation(
            summary = "Correct an issued run",
            description =
                    "Recomputes it from today's data. The job's result is a draft with a bill for each member whose amounts differ from what was issued.")
    @JobResult(BillingRun.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            value = {
                ProblemCode.BILLING_RUN_NOT_FOUND,
                ProblemCode.ALREADY_BILLED,
                ProblemCode.CORRECTION_WINDOW_CLOSED,
                ProblemCode.NOT_ISSUED
            },
            job = {
                ProblemCode.ALREADY_BILLED,
                ProblemCode.CORRECTION_WINDOW_CLOSED,
                ProblemCode.NOT_ISSUED,
                ProblemCode.MESHED_NETWORK,
                ProblemCode.NOT_ON_NETWORK,
                ProblemCode.NOTHING_TO_BILL,
                ProblemCode.READINGS_MISSING,
                ProblemCode.TARIFF_MISSING,
                ProblemCode.UNBALANCED
            })
    @PostMapping("/{run}/corrections")
    ResponseEntity<Job> correctRun(Author author, Community community, @PathVariable String run) {
        return drafter.correct(author, community, run).toResponse();
    }

    @Operation(
            summary = "Cancel an issued run",
            description =
                    "The job's result is a draft that reverses all that was issued for the run's time. Once that is issued, the time can be billed anew.")
    @JobResult(BillingRun.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @ProblemCodes(
            value = {
                ProblemCode.BILLING_RUN_NOT_FOUND,
                ProblemCode.ALREADY_BILLED,
                ProblemCode.CORRECTION_WINDOW_CLOSED,
                ProblemCode.NOT_ISSUED
            },
            job = {ProblemCode.ALREADY_BILLED, ProblemCode.CORRECTION_WINDOW_CLOSED, ProblemCode.NOT_ISSUED})
    @PostMapping("/{run}/cancellations")
    ResponseEntity<Job> cancelRun(Author author, Community community, @PathVariable String run) {
        return drafter.cancel(author, community, run).toResponse();
    }
}
