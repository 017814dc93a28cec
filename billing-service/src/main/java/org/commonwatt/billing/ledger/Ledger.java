package org.commonwatt.billing.ledger;

import static java.util.stream.Collectors.toMap;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.sql.DataSource;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Locks;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Entries are only ever added, and the database refuses a transaction that does not sum to zero. */
@Component
public class Ledger {
    record LedgerEntry(
            long number,

            @Schema(description = "The entries of one transaction sum to zero.")
            String transaction,

            @Schema(description = "None for a payment.") @Nullable
            String runId,

            String account,
            @Schema(description = "A debit is positive.") BigDecimal amount,
            Instant postedAt) {}

    record AccountBalance(
            String account,
            @Schema(description = "A debit is positive.") BigDecimal balance) {}

    /** Money from a member; negative to them. */
    public record Receipt(String id, String memberId, Money amount) {}

    private final JdbcClient jdbc;
    private final DataSource dataSource;
    private final Locks locks;

    Ledger(JdbcClient jdbc, DataSource dataSource, Locks locks) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
        this.locks = locks;
    }

    /** Whoever posts takes this first, and holds it until their transaction ends. */
    public void lock(Community community) {
        locks.exclusive("ledger", community.id());
    }

    public void post(Community community, String runId, SortedMap<String, Statement> statements, Instant now) {
        add(community, runId, Postings.of(runId, statements), now);
    }

    public void postPayments(Community community, List<Receipt> receipts, Instant now) {
        add(
                community,
                null,
                receipts.stream()
                        .flatMap(receipt ->
                                Postings.ofPayment(receipt.id(), receipt.memberId(), receipt.amount()).stream())
                        .toList(),
                now);
    }

    public Money owedBy(Community community, String memberId) {
        return new Money(
                jdbc.sql("SELECT coalesce(sum(amount), 0) FROM ledger_entry WHERE community_id = ? AND account = ?")
                        .params(community.id(), Postings.MEMBER + memberId)
                        .query(BigDecimal.class)
                        .single());
    }

    public SortedMap<String, Money> owedByMembers(Community community) {
        return balances(community, Postings.MEMBER, Integer.MAX_VALUE).stream()
                .filter(balance -> balance.account().startsWith(Postings.MEMBER))
                .collect(toMap(
                        balance -> balance.account().substring(Postings.MEMBER.length()),
                        balance -> new Money(balance.balance()),
                        Money::plus,
                        TreeMap::new));
    }

    private void add(Community community, @Nullable String runId, List<Postings.Posting> postings, Instant now) {
        long number = jdbc.sql("SELECT coalesce(max(number), 0) FROM ledger_entry WHERE community_id = ?")
                .param(community.id())
                .query(Long.class)
                .single();
        CopyRows rows =
                new CopyRows("ledger_entry", "community_id, number, transaction, run_id, account, amount, posted_at");
        for (Postings.Posting posting : postings) {
            rows.add(community.id())
                    .add(++number)
                    .add(posting.transaction())
                    .add(runId)
                    .add(posting.account())
                    .add(posting.amount())
                    .add(now)
                    .endRow();
        }
        rows.flush(dataSource);
    }

    List<LedgerEntry> entries(Community community, long afterNumber, int limit) {
        return jdbc.sql("SELECT * FROM ledger_entry WHERE community_id = ? AND number > ? ORDER BY number LIMIT ?")
                .params(community.id(), afterNumber, limit)
                .query(LedgerEntry.class)
                .list();
    }

    List<AccountBalance> balances(Community community, String afterAccount, int limit) {
        return jdbc.sql(
                        "SELECT account, sum(amount) AS balance FROM ledger_entry WHERE community_id = ? AND account > ? GROUP BY account ORDER BY account LIMIT ?")
                .params(community.id(), afterAccount, limit)
                .query(AccountBalance.class)
                .list();
    }
}
