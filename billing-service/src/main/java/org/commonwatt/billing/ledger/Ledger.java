package org.commonwatt.billing.ledger;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import javax.sql.DataSource;
import org.commonwatt.billing.settlement.Statement;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.CopyRows;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Entries are only ever added, and the database refuses a transaction that does not sum to zero. */
@Component
public class Ledger {
    record LedgerEntry(
            long number,

            @Schema(description = "The entries of one transaction sum to zero.")
            String transaction,

            String runId,
            String account,
            @Schema(description = "A debit is positive.") BigDecimal amount,
            Instant postedAt) {}

    record AccountBalance(
            String account,
            @Schema(description = "A debit is positive.") BigDecimal balance) {}

    private final JdbcClient jdbc;
    private final DataSource dataSource;

    Ledger(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    /** The caller holds the lock on issuing. */
    public void post(Community community, String runId, SortedMap<String, Statement> statements, Instant now) {
        long number = jdbc.sql("SELECT coalesce(max(number), 0) FROM ledger_entry WHERE community_id = ?")
                .param(community.id())
                .query(Long.class)
                .single();
        CopyRows rows =
                new CopyRows("ledger_entry", "community_id, number, transaction, run_id, account, amount, posted_at");
        for (Postings.Posting posting : Postings.of(runId, statements)) {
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
