package org.commonwatt.billing.runs;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Price;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.springframework.stereotype.Component;

/** Queues the jobs that prepare a run: a check of its data, and a search for its compensation. */
@Component
class Preparations {

    private final Changes changes;
    private final Jobs jobs;
    private final CheckJob checkJob;
    private final SearchJob searchJob;

    Preparations(Changes changes, Jobs jobs, CheckJob checkJob, SearchJob searchJob) {
        this.changes = changes;
        this.jobs = jobs;
        this.checkJob = checkJob;
        this.searchJob = searchJob;
    }

    Submitted check(Author author, Community community, CheckInput input) {
        return changes.make(
                author,
                community,
                () -> jobs.submit(
                        community,
                        checkJob,
                        Moment.range(input.from(), input.to(), community.calendar(), Moment.MAX_DAYS)));
    }

    Submitted searchCompensation(Author author, Community community, SearchInput input) {
        return changes.make(author, community, () -> {
            if (input.upTo().compareTo(Price.ZERO) <= 0) {
                throw ProblemException.invalidField("upTo", Message.of("runs.not-above-zero"));
            }
            return jobs.submit(
                    community,
                    searchJob,
                    new SearchJob.Input(
                            Moment.range(input.from(), input.to(), community.calendar(), Moment.MAX_DAYS),
                            candidates(input),
                            requireNonNullElse(input.terms(), Terms.DEFAULTS)));
        });
    }

    private static List<Price> candidates(SearchInput input) {
        int steps = requireNonNullElse(input.steps(), SearchInput.DEFAULT_STEPS);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> Price.quotient(
                        input.upTo().perKwh().multiply(BigDecimal.valueOf(step)), BigDecimal.valueOf(steps)))
                .toList();
    }
}
