package org.commonwatt.billing.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Side;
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
    /** Every price rule, and the keys that need no shares. */
    private static final List<ComparisonJob.Scenario> USUAL = List.of(
            usual("mid-market", "{'type': 'mid-market'}"),
            usual("supply-demand-ratio", "{'type': 'supply-demand-ratio'}"),
            usual("excess-missing-ratio", "{'type': 'excess-missing-ratio'}"),
            usual("equal key", "{'type': 'sharing-key', 'key': 'equal'}"),
            usual("pro-rata key", "{'type': 'sharing-key', 'key': 'pro-rata'}"));

    record ComparisonInput(
            @NotNull Moment from,
            @NotNull Moment to,

            @Schema(description = "Unless given, the price rules and keys that need no settings.")
            @Size(min = 1, max = 30)
            @Nullable
            List<ComparisonJob.@NotNull @Valid Scenario> scenarios,

            @Schema(
                    description =
                            "The name of a scenario; or `alone`, for each member with only their supplier, on that scenario's terms.",
                    defaultValue = ComparisonJob.ALONE)
            @Nullable
            String baseline) {}

    private final Jobs jobs;
    private final ComparisonJob comparison;
    private final Runs runs;
    private final Bills bills;

    ComparisonController(Jobs jobs, ComparisonJob comparison, Runs runs, Bills bills) {
        this.jobs = jobs;
        this.comparison = comparison;
        this.runs = runs;
        this.bills = bills;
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
    ResponseEntity<Job> compareMethods(Community community, @Valid @RequestBody ComparisonInput input) {
        List<ComparisonJob.Scenario> scenarios = requireNonNullElse(input.scenarios(), USUAL);
        Set<String> names = new HashSet<>(Set.of(ComparisonJob.ALONE));
        for (int i = 0; i < scenarios.size(); i++) {
            check(scenarios.get(i), "scenarios[" + i + "].", names);
        }
        String baseline = requireNonNullElse(input.baseline(), ComparisonJob.ALONE);
        if (!names.contains(baseline)) {
            throw ProblemException.invalidField("baseline", "must be alone, or the name of a scenario");
        }
        return jobs.submit(
                        community,
                        comparison,
                        new ComparisonJob.Input(
                                Moment.range(input.from(), input.to(), community.calendar(), Moment.MAX_DAYS),
                                scenarios,
                                baseline))
                .toResponse();
    }

    @Operation(summary = "Read how a run's saving falls among the members")
    @ProblemCodes({ProblemCode.BILLING_RUN_NOT_FOUND, ProblemCode.NOTHING_TO_BILL})
    @GetMapping("/billing-runs/{run}/gains")
    Gains getGains(Community community, @PathVariable String run) {
        List<Gains.MemberGain> members =
                bills.ofRun(community, runs.require(community, run).id(), "", Integer.MAX_VALUE).stream()
                        .map(bill -> new Gains.MemberGain(
                                bill.memberId(),
                                bill.total(),
                                bill.totalWithoutSharing(),
                                bill.saving(),
                                bill.lines().stream()
                                        .anyMatch(line -> line.kind().side() == Side.SELL),
                                null))
                        .toList();
        if (members.isEmpty()) {
            throw new ProblemException(ProblemCode.NOTHING_TO_BILL, "Run " + run + " has no bills.");
        }
        return Gains.of(members);
    }

    private static void check(ComparisonJob.Scenario scenario, String field, Set<String> names) {
        if (!names.add(scenario.name())) {
            throw ProblemException.invalidField(field + "name", "must differ from the others, and from alone");
        }
        Terms terms = ProblemException.checking(
                field + "method",
                () -> requireNonNullElse(scenario.terms(), Terms.DEFAULTS).allowing(scenario.method()));
        if (terms.mode() != Terms.BillingMode.ALL_ENERGY) {
            throw ProblemException.invalidField(
                    field + "terms.mode", "must be all-energy, since whole costs are compared");
        }
        if (scenario.market() != null && !scenario.method().needs().contains(SharingMethod.Need.AUCTIONS)) {
            throw ProblemException.invalidField(field + "market", "counts only with the method auction");
        }
    }

    private static ComparisonJob.Scenario usual(String name, String method) {
        return new ComparisonJob.Scenario(
                name, Json.LENIENT.readValue(method.replace('\'', '"'), SharingMethod.class), null, null, null);
    }
}
