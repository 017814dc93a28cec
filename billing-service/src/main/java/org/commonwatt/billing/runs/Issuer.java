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
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Issues drafts exactly as they are: numbers their bills and posts them to the ledger. */
@Component
class Issuer {
    private final Changes changes;
    private final TransactionTemplate transactions;
    private final RunRepository repository;
    private final Runs runs;
    private final Replacements replacements;
    private final InputSource inputs;
    private final Parties parties;
    private final Bills bills;
    private final Ledger ledger;
    private final Clock clock;

    Issuer(
            Changes changes,
            TransactionTemplate transactions,
            RunRepository repository,
            Runs runs,
            Replacements replacements,
            InputSource inputs,
            Parties parties,
            Bills bills,
            Ledger ledger,
            Clock clock) {
        this.changes = changes;
        this.transactions = transactions;
        this.repository = repository;
        this.runs = runs;
        this.replacements = replacements;
        this.inputs = inputs;
        this.parties = parties;
        this.bills = bills;
        this.ledger = ledger;
        this.clock = clock;
    }

    /** A run that is issued already is returned as it is. A draft whose data has changed is refused, unless {@code despiteChanges}. */
    BillingRun issue(Author author, Community community, String id, boolean despiteChanges) {
        return changes.make(author, community, () -> {
            // This refuses the draft of a later release, whose bills this one could neither show nor explain.
            runs.rules(community, id);
            List<Message> changed = despiteChanges ? List.of() : changesSince(community, runs.require(community, id));
            return transactions.execute(transaction -> numberAndPost(community, id, changed));
        });
    }

    /** What has changed in a draft's data. It calls other services, so it runs before the transaction takes a connection. */
    private List<Message> changesSince(Community community, BillingRun run) {
        return run.state() == BillingRun.State.ISSUED
                ? List.of()
                : runs.inputs(community, run)
                        .map(then -> inputs.changesSince(community, then, run.method()))
                        .orElse(List.of());
    }

    private BillingRun numberAndPost(Community community, String id, List<Message> changed) {
        ledger.lock(community);
        StoredRun stored = repository.require(community, id);
        BillingRun run = stored.toRun();
        if (run.state() == BillingRun.State.ISSUED) {
            return run;
        }
        replacements.requireUnchanged(community, run);
        if (!changed.isEmpty()) {
            Message all = changed.stream()
                    .reduce((some, next) ->
                            Message.of("runs.changes").with("some", some).with("next", next))
                    .orElseThrow();
            throw new ProblemException(
                    ProblemCode.DRAFT_OUTDATED,
                    Message.of("runs.draft-outdated").with("changes", all));
        }
        Instant now = clock.instant();
        BillingSettings settings = parties.settings(community);
        stored.issue(now, community.calendar().dayOf(now).plusDays(settings.paymentDays()), settings.named(community));
        bills.issue(community, id);
        ledger.post(community, id, bills.statements(community, List.of(id)), now);
        return stored.toRun();
    }
}
