package org.commonwatt.billing.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.sharing.Party;
import org.commonwatt.contracts.Names;
import org.commonwatt.kernel.Money;

/** The ledger transactions that issue a run or book a payment. Plain Java. */
final class Postings {
    private static final String POOL = account(Party.COMMUNITY_POOL);
    private static final String ROUNDING = "rounding";
    private static final String BANK = "bank";
    static final String MEMBER = "member/";

    /** A debit is positive. */
    record Posting(String transaction, String account, Money amount) {}

    private Postings() {}

    /**
     * Each bill debits its member and credits whoever is on the other side of its lines. The pool balances exactly
     * before rounding; the pennies that rounding leaves in it are moved to an account of their own.
     */
    static List<Posting> of(String runId, SortedMap<String, Statement> statements) {
        List<Posting> postings = new ArrayList<>();
        statements.forEach((member, statement) -> {
            String transaction = runId + "/" + member;
            postings.add(new Posting(transaction, MEMBER + member, statement.total()));
            statement
                    .lines()
                    .forEach((kind, line) -> postings.add(new Posting(
                            transaction, account(kind.party()), line.amount().negated())));
        });
        Money residue = Money.sum(postings.stream()
                .filter(posting -> posting.account().equals(POOL))
                .map(Posting::amount));
        postings.add(new Posting(runId, POOL, residue.negated()));
        postings.add(new Posting(runId, ROUNDING, residue));
        postings.removeIf(posting -> posting.amount().isZero());
        return postings;
    }

    static List<Posting> ofPayment(String id, String member, Money amount) {
        String transaction = "payment/" + member + "/" + id;
        return List.of(
                new Posting(transaction, BANK, amount), new Posting(transaction, MEMBER + member, amount.negated()));
    }

    private static String account(Party party) {
        return Names.of(party);
    }
}
