package org.commonwatt.billing.runs;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.jobs.Job;
import org.commonwatt.platform.jobs.JobResult;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Limit;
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
    record RunInput(
            @NotNull Moment from,
            @NotNull Moment to,
            @NotNull SharingMethod method,
            @Nullable Terms terms,

            @Schema(
                    description =
                            "Recomputes a time that issued runs cover exactly, as one, and bills the differences.")
            @Nullable
            Boolean trueUp) {}

    private final Jobs jobs;
    private final DraftJob draftJob;
    private final RunRepository runs;
    private final Replacements replacements;
    private final Issuer issuer;
    private final Bills bills;

    RunController(
            Jobs jobs, DraftJob draftJob, RunRepository runs, Replacements replacements, Issuer issuer, Bills bills) {
        this.jobs = jobs;
        this.draftJob = draftJob;
        this.runs = runs;
        this.replacements = replacements;
        this.issuer = issuer;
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
    ResponseEntity<Job> draftRun(Community community, @Valid @RequestBody RunInput input) {
        PeriodRange range = Moment.range(input.from(), input.to(), community.calendar(), Moment.MAX_DAYS);
        Terms terms = requireNonNullElse(input.terms(), Terms.DEFAULTS);
        ProblemException.checking("method", () -> terms.allowing(input.method()));
        boolean trueUp = requireNonNullElse(input.trueUp(), false);
        if (trueUp) {
            replacements.within(community, range);
        }
        return jobs.submit(
                        community,
                        draftJob,
                        new DraftJob.Input(
                                trueUp ? RunKind.TRUE_UP : RunKind.ORIGINAL, range, input.method(), terms, null))
                .toResponse();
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
    @ProblemCodes(ProblemCode.BILLING_RUN_NOT_FOUND)
    @GetMapping("/{run}")
    BillingRun getRun(Community community, @PathVariable String run) {
        return runs.require(community, run).toRun();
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
            Community community,
            @PathVariable String run,
            @RequestParam(defaultValue = "false") boolean despiteChanges) {
        return issuer.issue(
                community, run, despiteChanges ? List.of() : issuer.changesSince(community, getRun(community, run)));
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
    ResponseEntity<Job> correctRun(Community community, @PathVariable String run) {
        return putRight(community, run, RunKind.CORRECTION);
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
    ResponseEntity<Job> cancelRun(Community community, @PathVariable String run) {
        return putRight(community, run, RunKind.CANCELLATION);
    }

    private ResponseEntity<Job> putRight(Community community, String id, RunKind kind) {
        BillingRun run = getRun(community, id);
        if (runs.standing(community, run.from(), run.to()).stream()
                .noneMatch(standing -> standing.id().equals(id))) {
            throw new ProblemException(
                    ProblemCode.NOT_ISSUED,
                    "Run " + id + " is a draft, a cancellation or cancelled; make a new draft instead.");
        }
        List<BillingRun> replaced = replacements.within(community, run.range(community));
        BillingRun latest = replaced.get(replaced.size() - 1);
        return jobs.submit(
                        community,
                        draftJob,
                        new DraftJob.Input(
                                kind,
                                run.range(community),
                                latest.method(),
                                latest.terms(),
                                requireNonNullElse(run.corrects(), id)))
                .toResponse();
    }
}
