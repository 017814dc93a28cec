package org.commonwatt.billing.runs;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Moment;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.commonwatt.platform.web.Routes;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/billing-runs")
class RunController {
    private static final int MAX_DAYS = 1100;

    record RunInput(
            @NotNull Moment from,
            @NotNull Moment to,
            @NotNull SharingMethod method) {}

    private final Jobs jobs;
    private final DraftJob draftJob;
    private final RunRepository runs;
    private final Issuer issuer;
    private final Bills bills;

    RunController(Jobs jobs, DraftJob draftJob, RunRepository runs, Issuer issuer, Bills bills) {
        this.jobs = jobs;
        this.draftJob = draftJob;
        this.runs = runs;
        this.issuer = issuer;
        this.bills = bills;
    }

    @Operation(summary = "Draft the bills for a stretch of time")
    @JobResult(BillingRun.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping
    ResponseEntity<Job> draftRun(Community community, @Valid @RequestBody RunInput input) {
        return jobs.submit(
                community,
                draftJob,
                new DraftJob.Input(
                        Moment.range(input.from(), input.to(), community.calendar(), MAX_DAYS), input.method(), null));
    }

    @Operation(summary = "List the billing runs")
    @GetMapping
    Page<BillingRun> listRuns(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(
                runs
                        .findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(
                                community.id(), paging.afterId(), Limit.of(paging.fetch()))
                        .stream()
                        .map(StoredRun::toRun)
                        .toList(),
                BillingRun::id);
    }

    @Operation(summary = "Read a billing run")
    @GetMapping("/{run}")
    BillingRun getRun(Community community, @PathVariable String run) {
        return runs.require(community, run).toRun();
    }

    @Operation(summary = "List a run's bills")
    @GetMapping("/{run}/bills")
    Page<Bill> listRunBills(Community community, @PathVariable String run, @Valid @ParameterObject Paging paging) {
        return paging.page(
                bills.ofRun(community, getRun(community, run).id(), paging.afterId(), paging.fetch()), Bill::memberId);
    }

    @Operation(
            summary = "Issue a draft",
            description = "Numbers its bills and posts them to the ledger. Issuing again changes nothing.")
    @PostMapping("/{run}/issue")
    BillingRun issueRun(Community community, @PathVariable String run) {
        return issuer.issue(community, run);
    }

    @Operation(
            summary = "Correct an issued run",
            description =
                    "Recomputes it from today's data. The job's result is a draft `BillingRun` with a bill for each member whose amounts differ from what was issued.")
    @JobResult(BillingRun.class)
    @ResponseStatus(HttpStatus.ACCEPTED)
    @PostMapping("/{run}/corrections")
    ResponseEntity<Job> correctRun(Community community, @PathVariable String run) {
        BillingRun issued = getRun(community, run);
        if (issued.state() != BillingRun.State.ISSUED) {
            throw ProblemException.conflict(
                    "not-issued", "Run " + run + " is a draft; make a new draft instead of correcting it.");
        }
        return jobs.submit(
                community,
                draftJob,
                new DraftJob.Input(
                        community.calendar().overlapping(issued.from(), issued.to()),
                        issued.method(),
                        requireNonNullElse(issued.corrects(), run)));
    }
}
