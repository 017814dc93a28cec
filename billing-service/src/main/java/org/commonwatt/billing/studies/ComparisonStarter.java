package org.commonwatt.billing.studies;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.springframework.stereotype.Component;

/** Checks the scenarios of a comparison, and queues its job. */
@Component
class ComparisonStarter {
    /** Every price rule, and the keys that need no shares. */
    private static final List<ComparisonJob.Scenario> USUAL = List.of(
            usual("mid-market", "{'type': 'mid-market'}"),
            usual("supply-demand-ratio", "{'type': 'supply-demand-ratio'}"),
            usual("excess-missing-ratio", "{'type': 'excess-missing-ratio'}"),
            usual("equal key", "{'type': 'sharing-key', 'key': 'equal'}"),
            usual("pro-rata key", "{'type': 'sharing-key', 'key': 'pro-rata'}"));

    private final Changes changes;
    private final Jobs jobs;
    private final ComparisonJob comparison;

    ComparisonStarter(Changes changes, Jobs jobs, ComparisonJob comparison) {
        this.changes = changes;
        this.jobs = jobs;
        this.comparison = comparison;
    }

    Submitted start(Author author, Community community, ComparisonInput input) {
        return changes.make(author, community, () -> jobs.submit(community, comparison, checked(community, input)));
    }

    private static ComparisonJob.Input checked(Community community, ComparisonInput input) {
        List<ComparisonJob.Scenario> scenarios = requireNonNullElse(input.scenarios(), USUAL);
        Set<String> names = new HashSet<>(Set.of(ComparisonJob.ALONE));
        for (int i = 0; i < scenarios.size(); i++) {
            check(scenarios.get(i), "scenarios[" + i + "].", names);
        }
        String baseline = requireNonNullElse(input.baseline(), ComparisonJob.ALONE);
        if (!names.contains(baseline)) {
            throw ProblemException.invalidField("baseline", Message.of("comparisons.unknown-baseline"));
        }
        return new ComparisonJob.Input(
                Moment.range(input.from(), input.to(), community.calendar(), Moment.MAX_DAYS), scenarios, baseline);
    }

    private static void check(ComparisonJob.Scenario scenario, String field, Set<String> names) {
        if (!names.add(scenario.name())) {
            throw ProblemException.invalidField(field + "name", Message.of("comparisons.name-taken"));
        }
        Terms terms = ProblemException.checking(
                field + "method",
                () -> requireNonNullElse(scenario.terms(), Terms.DEFAULTS).allowing(scenario.method()));
        if (terms.mode() != Terms.BillingMode.ALL_ENERGY) {
            throw ProblemException.invalidField(field + "terms.mode", Message.of("comparisons.needs-all-energy"));
        }
        if (scenario.market() != null && !scenario.method().needs().contains(SharingMethod.Need.AUCTIONS)) {
            throw ProblemException.invalidField(field + "market", Message.of("comparisons.market-without-auction"));
        }
    }

    private static ComparisonJob.Scenario usual(String name, String method) {
        return new ComparisonJob.Scenario(
                name, Json.LENIENT.readValue(method.replace('\'', '"'), SharingMethod.class), null, null, null);
    }
}
