package org.commonwatt.billing.runs;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.problems.ProblemException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Issues drafts: numbers their bills and posts them to the ledger, so that no period is ever billed twice. */
@Component
class Issuer {
    private final RunRepository runs;
    private final Bills bills;
    private final Ledger ledger;
    private final Locks locks;
    private final Clock clock;

    Issuer(RunRepository runs, Bills bills, Ledger ledger, Locks locks, Clock clock) {
        this.runs = runs;
        this.bills = bills;
        this.ledger = ledger;
        this.locks = locks;
        this.clock = clock;
    }

    /** A run that is issued already is returned as it is. */
    @Transactional
    BillingRun issue(Community community, String id) {
        locks.exclusive("issue", community.id());
        StoredRun stored = runs.require(community, id);
        BillingRun run = stored.toRun();
        if (run.state() == BillingRun.State.ISSUED) {
            return run;
        }
        if (run.corrects() == null) {
            refuseOverlap(community, run);
        } else if (runs.findIssuedChain(community.id(), run.corrects()).size() != stored.correction()) {
            throw ProblemException.conflict(
                    "correction-outdated",
                    "Another correction of run " + run.corrects()
                            + " has been issued since this draft; make a new one.");
        }
        Instant now = clock.instant();
        stored.issue(now);
        bills.number(community, id);
        ledger.post(community, id, bills.statements(community, List.of(id)), now);
        return stored.toRun();
    }

    private void refuseOverlap(Community community, BillingRun run) {
        runs.findIssuedOverlapping(community.id(), run.from(), run.to())
                .map(StoredRun::toRun)
                .ifPresent(other -> {
                    throw ProblemException.conflict(
                            "already-billed",
                            "Run " + other.id() + " has billed " + other.from() + " to " + other.to()
                                    + "; correct that run, or bill a time that does not overlap it.");
                });
    }
}
