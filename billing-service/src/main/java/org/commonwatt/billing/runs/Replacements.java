package org.commonwatt.billing.runs;

import java.time.Clock;
import java.util.List;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.springframework.stereotype.Component;

/** Decides which issued runs a new one is the difference from, so that no period is ever billed twice. */
@Component
class Replacements {
    private final RunRepository runs;
    private final Parties parties;
    private final Clock clock;

    Replacements(RunRepository runs, Parties parties, Clock clock) {
        this.runs = runs;
        this.parties = parties;
        this.clock = clock;
    }

    /** Oldest first. Throws unless issued runs cover the range exactly, and it may still be changed. */
    List<BillingRun> within(Community community, PeriodRange range) {
        List<BillingRun> standing = runs.standing(community, range.start(), range.end());
        standing.stream()
                .filter(run -> run.from().isBefore(range.start()) || run.to().isAfter(range.end()))
                .findFirst()
                .ifPresent(wider -> {
                    throw new ProblemException(
                            ProblemCode.ALREADY_BILLED,
                            "Run " + wider.id() + " has billed " + wider.from() + " to " + wider.to()
                                    + ", which reaches further; put that run right instead.");
                });
        if (standing.stream()
                        .filter(run -> run.kind() == RunKind.ORIGINAL)
                        .mapToInt(run -> run.range(community).count())
                        .sum()
                != range.count()) {
            throw new ProblemException(
                    ProblemCode.NOT_ISSUED,
                    "Not all of " + range.start() + " to " + range.end()
                            + " has been billed, or some was cancelled; issue a new run for it.");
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
                    "A run can be changed until " + days
                            + " days after its end; see correctionWindowDays in /billing-settings.");
        }
        return standing;
    }

    /** The caller holds the lock on the ledger. */
    void requireUnchanged(Community community, BillingRun draft) {
        List<BillingRun> standing = runs.standing(community, draft.from(), draft.to());
        if (draft.kind() == RunKind.ORIGINAL && !standing.isEmpty()) {
            BillingRun other = standing.get(0);
            throw new ProblemException(
                    ProblemCode.ALREADY_BILLED,
                    "Run " + other.id() + " has billed " + other.from() + " to " + other.to()
                            + "; correct that run, or bill a time that does not overlap it.");
        }
        if (!standing.stream().map(BillingRun::id).toList().equals(draft.replaces())) {
            throw new ProblemException(
                    ProblemCode.CORRECTION_OUTDATED,
                    "Another run for this time has been issued since this draft; make a new one.");
        }
        if (draft.kind() != RunKind.ORIGINAL) {
            within(community, draft.range(community));
        }
    }
}
