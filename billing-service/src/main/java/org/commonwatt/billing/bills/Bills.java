package org.commonwatt.billing.bills;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import javax.sql.DataSource;
import org.commonwatt.billing.settlement.Line;
import org.commonwatt.billing.settlement.Statement;
import org.commonwatt.billing.sharing.LineKind;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.CopyRows;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The stored bills. */
@Component
public class Bills {
    private static final String SELECT = """
            SELECT bill.*, starts_at, ends_at, corrects, issued_at, kinds, energies, amounts
            FROM bill
            JOIN billing_run run ON (run.community_id, run.id) = (bill.community_id, bill.run_id),
            LATERAL (
                SELECT coalesce(array_agg(kind), '{}') AS kinds, coalesce(array_agg(energy_mwh), '{}') AS energies, coalesce(array_agg(amount), '{}') AS amounts
                FROM bill_line line
                WHERE (line.community_id, line.run_id, line.member_id) = (bill.community_id, bill.run_id, bill.member_id)) lines
            WHERE bill.community_id = ? AND\s""";

    private final JdbcClient jdbc;
    private final DataSource dataSource;

    Bills(JdbcClient jdbc, DataSource dataSource) {
        this.jdbc = jdbc;
        this.dataSource = dataSource;
    }

    public void store(Community community, String runId, Map<String, Statement> statements) {
        CopyRows bills = new CopyRows("bill", "community_id, run_id, member_id, id, total_without_sharing");
        CopyRows lines = new CopyRows("bill_line", "community_id, run_id, member_id, kind, energy_mwh, amount");
        statements.forEach((member, statement) -> {
            bills.add(community.id())
                    .add(runId)
                    .add(member)
                    .add(UUID.randomUUID())
                    .add(statement.totalWithoutSharing())
                    .endRow();
            statement
                    .lines()
                    .forEach((kind, line) -> lines.add(community.id())
                            .add(runId)
                            .add(member)
                            .add(kind)
                            .add(line.milliwattHours())
                            .add(line.amount())
                            .endRow());
        });
        bills.flush(dataSource);
        lines.flush(dataSource);
    }

    /** Continues the community's numbers, in order of member. The caller holds the lock on issuing. */
    public void number(Community community, String runId) {
        jdbc.sql("""
                UPDATE bill SET number = place + (SELECT coalesce(max(number), 0) FROM bill WHERE community_id = :community)
                FROM (SELECT member_id AS member, row_number() OVER (ORDER BY member_id) AS place
                      FROM bill WHERE community_id = :community AND run_id = :run) places
                WHERE community_id = :community AND run_id = :run AND member_id = member""").param("community", community.id()).param("run", runId).update();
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

    List<Bill> issuedTo(Community community, String memberId, long afterNumber, int limit) {
        return jdbc.sql(SELECT + "member_id = ? AND number > ? ORDER BY number LIMIT ?")
                .params(community.id(), memberId, afterNumber, limit)
                .query((row, number) -> bill(community, row))
                .list();
    }

    private static Statement statement(ResultSet row) throws SQLException {
        String[] kinds = Sql.texts(row, "kinds");
        long[] energies = Sql.longs(row, "energies");
        BigDecimal[] amounts = (BigDecimal[]) row.getArray("amounts").getArray();
        SortedMap<LineKind, Line> lines = new TreeMap<>();
        for (int i = 0; i < kinds.length; i++) {
            lines.put(LineKind.valueOf(kinds[i]), new Line(energies[i], new Money(amounts[i])));
        }
        return new Statement(lines, new Money(row.getBigDecimal("total_without_sharing")));
    }

    private static Bill bill(Community community, ResultSet row) throws SQLException {
        Statement statement = statement(row);
        Long number = row.getObject("number", Long.class);
        return new Bill(
                row.getString("id"),
                number,
                row.getString("run_id"),
                row.getString("member_id"),
                Sql.instant(row, "starts_at"),
                Sql.instant(row, "ends_at"),
                row.getString("corrects"),
                number == null ? null : Sql.instant(row, "issued_at"),
                community.currency().getCurrencyCode(),
                statement.total().rounded(community.currency()),
                statement.totalWithoutSharing().rounded(community.currency()),
                statement.lines().entrySet().stream()
                        .map(line -> new Bill.BillLine(
                                line.getKey(),
                                line.getKey().description(),
                                line.getValue().kwh(),
                                line.getValue().amount()))
                        .toList());
    }
}
