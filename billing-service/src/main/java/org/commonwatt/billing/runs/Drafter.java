package org.commonwatt.billing.runs;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.springframework.stereotype.Component;

/** Queues the job that drafts a run: a new one, or one that puts an issued run right. */
@Component
class Drafter {

    private final Changes changes;
    private final Jobs jobs;
    private final DraftJob draftJob;
    private final RunRepository runs;
    private final Replacements replacements;

    Drafter(Changes changes, Jobs jobs, DraftJob draftJob, RunRepository runs, Replacements replacements) {
        this.changes = changes;
        this.jobs = jobs;
        this.draftJob = draftJob;
        this.runs = runs;
        this.replacements = replacements;
    }

    Submitted draft(Author author, Community community, RunInput input) {
        return changes.make(author, community, () -> {
            PeriodRange range = Moment.range(input.from(), input.to(), community.calendar(), Moment.MAX_DAYS);
            Terms terms = requireNonNullElse(input.terms(), Terms.DEFAULTS);
            ProblemException.checking("method", () -> terms.allowing(input.method()));
            boolean trueUp = requireNonNullElse(input.trueUp(), RunInput.DEFAULT_TRUE_UP);
            if (trueUp) {
                replacements.within(community, range);
            }
            return jobs.submit(
                    community,
                    draftJob,
                    new DraftJob.Input(
                            trueUp ? RunKind.TRUE_UP : RunKind.ORIGINAL, range, input.method(), terms, null));
        });
    }

    Submitted correct(Author author, Community community, String runId) {
        return changes.make(author, community, () -> putRight(community, runId, RunKind.CORRECTION));
    }

    Submitted cancel(Author author, Community community, String runId) {
        return changes.make(author, community, () -> putRight(community, runId, RunKind.CANCELLATION));
    }

    private Submitted putRight(Community community, String id, RunKind kind) {
        BillingRun run = runs.require(community, id).toRun();
        if (runs.standing(community, run.from(), run.to()).stream()
                .noneMatch(standing -> standing.id().equals(id))) {
            throw new ProblemException(
                    ProblemCode.NOT_ISSUED, Message.of("runs.not-standing").with("run", id));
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
                        requireNonNullElse(run.corrects(), id)));
    }
}
