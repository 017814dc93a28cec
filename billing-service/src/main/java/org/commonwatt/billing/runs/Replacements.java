package org.commonwatt.billing.runs;

import java.time.Clock;
import java.util.List;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.springframework.stereotype.Component;

/** Decides which issued runs a new one is the difference from, so that no period is ever billed twice. */
@Component
class Replacements {
    private final RunRepository repository;
    private final Runs runs;
    private final Parties parties;
    private final Clock clock;

    Replacements(RunRepository repository, Runs runs, Parties parties, Clock clock) {
        this.repository = repository;
        this.runs = runs;
        this.parties = parties;
        this.clock = clock;
    }

    /** Oldest first. Throws unless issued runs cover the range exactly, and it may still be changed. */
    List<BillingRun> within(Community community, PeriodRange range) {
        List<BillingRun> standing = repository.standing(community, range.start(), range.end());
        // What a later release has billed is not for this one to put right.
        standing.forEach(run -> runs.rules(community, run.id()));
        standing.stream()
                .filter(run -> run.from().isBefore(range.start()) || run.to().isAfter(range.end()))
                .findFirst()
                .ifPresent(wider -> {
                    throw new ProblemException(
                            ProblemCode.ALREADY_BILLED,
                            Message.of("runs.wider-run")
                                    .with("run", wider.id())
                                    .with("from", wider.from())
                                    .with("to", wider.to()));
                });
        if (standing.stream()
                        .filter(run -> run.kind() == RunKind.ORIGINAL)
                        .mapToInt(run -> run.range(community).count())
                        .sum()
                != range.count()) {
            throw new ProblemException(
                    ProblemCode.NOT_ISSUED,
                    Message.of("runs.not-all-billed")
                            .with("from", range.start())
                            .with("to", range.end()));
        }
        Integer days = parties.settings(community).correctionWindowDays();
        if (days != null
                && clock.instant()
                        .isAfter(range.end()
                                .atZone(community.timeZone())
                                .plusDays(days)
                                .toInstant())) {
            throw new ProblemException(
                    ProblemCode.CORRECTION_WINDOW_CLOSED,
                    Message.of("runs.correction-window-closed").with("days", days));
        }
        return standing;
    }

    /** The caller holds the lock on the ledger. */
    void requireUnchanged(Community community, BillingRun draft) {
        List<BillingRun> standing = repository.standing(community, draft.from(), draft.to());
        if (draft.kind() == RunKind.ORIGINAL && !standing.isEmpty()) {
            BillingRun other = standing.get(0);
            throw new ProblemException(
                    ProblemCode.ALREADY_BILLED,
                    Message.of("runs.already-billed")
                            .with("run", other.id())
                            .with("from", other.from())
                            .with("to", other.to()));
        }
        if (!standing.stream().map(BillingRun::id).toList().equals(draft.replaces())) {
            throw new ProblemException(ProblemCode.CORRECTION_OUTDATED, Message.of("runs.correction-outdated"));
        }
        if (draft.kind() != RunKind.ORIGINAL) {
            within(community, draft.range(community));
        }
    }
}
