package org.commonwatt.billing.bills;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import javax.sql.DataSource;
import org.commonwatt.billing.core.settlement.Line;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.billing.parties.BillingSettings;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored bills. */
@Component
public class Bills {
    /** Whom a bill is for, and their part of the run's time. */
    public record Addressee(String name, Instant from, Instant to) {}

    /** What was fixed on issue. A draft has nothing yet. */
    public record Letterhead(@Nullable BillingSettings sender, List<String> address) {}

    private static final int MANY_BILLS = 1000;

    private static final String SELECT = """
            SELECT bill.*, run.kind, corrects, issued_at, due_on, terms, kinds, energies, amounts, bases, messages, prices, ARRAY(
                SELECT number FROM bill earlier WHERE (earlier.community_id, earlier.member_id) = (bill.community_id, bill.member_id)
                AND earlier.run_id = ANY (run.replaces) ORDER BY number) AS replaced
            FROM bill
            JOIN billing_run run ON (run.community_id, run.id) = (bill.community_id, bill.run_id),
            LATERAL (
                SELECT coalesce(array_agg(kind), '{}') AS kinds, coalesce(array_agg(energy_mwh), '{}') AS energies,
                       coalesce(array_agg(amount), '{}') AS amounts, coalesce(array_agg(basis), '{}') AS bases,
                       coalesce(array_agg(basis_message), '{}') AS messages, coalesce(array_agg(price), '{}') AS prices
                FROM bill_line line
                WHERE (line.community_id, line.run_id, line.member_id) = (bill.community_id, bill.run_id, bill.member_id)) lines
            WHERE bill.community_id = ? AND\s""";

    private final JdbcClient jdbc;
    private final DataSource dataSource;

    Bills(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    public void store(
            Community community,
            String runId,
            Map<String, Statement> statements,
            Function<String, Addressee> addressees) {
        CopyRows bills = new CopyRows(
                "bill", "community_id, run_id, member_id, id, total_without_sharing, member_name, starts_at, ends_at");
        CopyRows lines = new CopyRows(
                "bill_line", "community_id, run_id, member_id, kind, energy_mwh, amount, basis, basis_message, price");
        statements.forEach((member, statement) -> {
            Addressee addressee = addressees.apply(member);
            bills.add(community.id())
                    .add(runId)
                    .add(member)
                    .add(UUID.randomUUID())
                    .add(statement.totalWithoutSharing())
                    .add(addressee.name())
                    .add(addressee.from())
                    .add(addressee.to())
                    .endRow();
            statement
                    .lines()
                    .forEach((kind, line) -> lines.add(community.id())
                            .add(runId)
                            .add(member)
                            .add(kind)
                            .add(line.milliwattHours())
                            .add(line.amount())
                            .add(Bill.BillLine.basisInEnglish(line))
                            .add(line.basis() == null ? null : Json.LENIENT.writeValueAsString(line.basis()))
                            .add(line.price())
                            .endRow());
        });
        bills.flush(dataSource);
        lines.flush(dataSource);
        if (statements.size() >= MANY_BILLS) {
            // Otherwise the planner takes the new run for one row, and numbering it takes quadratic time.
            jdbc.sql("ANALYZE (SKIP_LOCKED) bill, bill_line").update();
        }
    }

    /** Continues the community's numbers, in order of member, and fixes each address. The caller holds the lock on the ledger. */
    public void issue(Community community, String runId) {
        jdbc.sql("""
                UPDATE bill SET number = place + (SELECT coalesce(max(number), 0) FROM bill WHERE community_id = :community AND number IS NOT NULL),
                    address = ARRAY(SELECT json_array_elements_text(details::json -> 'address') FROM billing_details known WHERE (known.community_id, known.member_id) = (:community, member))
                FROM (SELECT member_id AS member, row_number() OVER (ORDER BY member_id) AS place
                      FROM bill WHERE community_id = :community AND run_id = :run) places
                WHERE community_id = :community AND run_id = :run AND member_id = member""").param("community", community.id()).param("run", runId).update();
    }

    /** Takes the member's name and address off their bills and drafts. Nothing else on them changes. */
    public void erase(Community community, String memberId) {
        jdbc.sql("UPDATE bill SET member_name = ?, address = '{}' WHERE community_id = ? AND member_id = ?")
                .params(Erasure.NAME, community.id(), memberId)
                .update();
    }

    /** What the runs together bill each member. */
    public SortedMap<String, Statement> statements(Community community, List<String> runIds) {
        SortedMap<String, Statement> statements = new TreeMap<>();
        jdbc.sql(SELECT + "run_id = ANY (?)")
                .params(community.id(), runIds.toArray(String[]::new))
                .query(row -> {
                    statements.merge(row.getString("member_id"), statement(row), Statement::plus);
                });
        return statements;
    }

    public List<Bill> ofRun(Community community, String runId, String afterMember, int limit) {
        return jdbc.sql(SELECT + "run_id = ? AND member_id > ? ORDER BY member_id LIMIT ?")
                .params(community.id(), runId, afterMember, limit)
                .query((row, number) -> bill(community, row))
                .list();
    }

    /** For a household, a draft does not exist. */
    public Bill require(Caller caller, Community community, String memberId, String id) {
        return jdbc.sql(
                        SELECT
                                + "member_id = ? AND bill.id = ? AND run_id = ANY (ARRAY(SELECT id FROM billing_run WHERE community_id = ?))")
                .params(community.id(), memberId, id, community.id())
                .query((row, number) -> bill(community, row))
                .optional()
                .filter(bill -> bill.number() != null || caller.seesAll())
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.BILL_NOT_FOUND, id));
    }

    public Letterhead letterhead(Community community, Bill bill) {
        return jdbc.sql(
                        "SELECT sender, address FROM bill JOIN billing_run run ON (run.community_id, run.id) = (bill.community_id, run_id) WHERE bill.community_id = ? AND run_id = ? AND member_id = ?")
                .params(community.id(), bill.runId(), bill.memberId())
                .query((row, number) -> new Letterhead(
                        bill.number() == null
                                ? null
                                : Json.LENIENT.readValue(row.getString("sender"), BillingSettings.class),
                        List.of(Sql.texts(row, "address"))))
                .single();
    }

    List<Bill> issuedTo(Community community, String memberId, long afterNumber, int limit) {
        return jdbc.sql(SELECT + "member_id = ? AND number > ? ORDER BY number LIMIT ?")
                .params(community.id(), memberId, afterNumber, limit)
                .query((row, number) -> bill(community, row))
                .list();
    }

    private static Statement statement(ResultSet row) throws SQLException {
        String[] kinds = Sql.texts(row, "kinds");
        String[] messages = Sql.texts(row, "messages");
        long[] energies = Sql.longs(row, "energies");
        BigDecimal[] amounts = (BigDecimal[]) row.getArray("amounts").getArray();
        BigDecimal[] prices = (BigDecimal[]) row.getArray("prices").getArray();
        SortedMap<LineKind, Line> lines = new TreeMap<>();
        for (int i = 0; i < kinds.length; i++) {
            Message basis = messages[i] == null ? null : Json.LENIENT.readValue(messages[i], Message.class);
            lines.put(LineKind.valueOf(kinds[i]), new Line(energies[i], new Money(amounts[i]), basis, prices[i]));
        }
        return new Statement(lines, new Money(row.getBigDecimal("total_without_sharing")));
    }

    /** Each with its basis in the words that were stored. */
    private static List<Bill.BillLine> lines(ResultSet row, Statement statement) throws SQLException {
        List<String> kinds = List.of(Sql.texts(row, "kinds"));
        String[] bases = Sql.texts(row, "bases");
        return statement.lines().entrySet().stream()
                .map(line -> Bill.BillLine.of(
                        line.getKey(),
                        line.getValue(),
                        bases[kinds.indexOf(line.getKey().name())]))
                .toList();
    }

    private static Bill bill(Community community, ResultSet row) throws SQLException {
        Statement statement = statement(row);
        Long number = row.getObject("number", Long.class);
        Currency currency = community.currency();
        Message baseline =
                Json.LENIENT.readValue(row.getString("terms"), Terms.class).baseline();
        return new Bill(
                row.getString("id"),
                number,
                row.getString("run_id"),
                RunKind.valueOf(row.getString("kind")),
                row.getString("member_id"),
                row.getString("member_name"),
                Sql.instant(row, "starts_at"),
                Sql.instant(row, "ends_at"),
                row.getString("corrects"),
                Arrays.stream(Sql.longs(row, "replaced")).boxed().toList(),
                number == null ? null : Sql.instant(row, "issued_at"),
                row.getObject("due_on", LocalDate.class),
                currency.getCurrencyCode(),
                statement.total().rounded(currency),
                statement.totalWithoutSharing().rounded(currency),
                statement.saving().rounded(currency),
                Wording.ENGLISH.of(baseline),
                baseline,
                lines(row, statement));
    }
}
