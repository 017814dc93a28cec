package org.commonwatt.billing.runs;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.billing.periods.InputSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Issues drafts exactly as they are: numbers their bills and posts them to the ledger. */
@Component
class Issuer {
    private final RunRepository repository;
    private final Runs runs;
    private final Replacements replacements;
    private final InputSource inputs;
    private final Parties parties;
    private final Bills bills;
    private final Ledger ledger;
    private final Clock clock;

    Issuer(
            RunRepository repository,
            Runs runs,
            Replacements replacements,
            InputSource inputs,
            Parties parties,
            Bills bills,
            Ledger ledger,
            Clock clock) {
        this.repository = repository;
        this.runs = runs;
        this.replacements = replacements;
        this.inputs = inputs;
        this.parties = parties;
        this.bills = bills;
        this.ledger = ledger;
        this.clock = clock;
    }

    /** What has changed in a draft's data. It calls other services, so it runs before the transaction takes a connection. */
    List<String> changesSince(Community community, BillingRun run) {
        return run.state() == BillingRun.State.ISSUED
                ? List.of()
                : runs.inputs(community, run)
                        .map(then -> inputs.changesSince(community, then, run.method()))
                        .orElse(List.of());
    }

    /** A run that is issued already is returned as it is. Any change refuses the draft. */
    @Transactional
    BillingRun issue(Community community, String id, List<String> changes) {
        ledger.lock(community);
        StoredRun stored = repository.require(community, id);
        BillingRun run = stored.toRun();
        if (run.state() == BillingRun.State.ISSUED) {
            return run;
        }
        replacements.requireUnchanged(community, run);
        if (!changes.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.DRAFT_OUTDATED,
                    "Since this draft, these have changed: " + String.join("; ", changes)
                            + ". Make a new draft, or issue this one as it is with despiteChanges=true.");
        }
        Instant now = clock.instant();
        BillingSettings settings = parties.settings(community);
        stored.issue(now, community.calendar().dayOf(now).plusDays(settings.paymentDays()), settings.named(community));
        bills.issue(community, id);
        ledger.post(community, id, bills.statements(community, List.of(id)), now);
        return stored.toRun();
    }
}
