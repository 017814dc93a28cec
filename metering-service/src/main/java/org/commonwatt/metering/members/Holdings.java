package org.commonwatt.metering.members;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MemberNames;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Who held which meter when: each assignment, cut to its member's time in the community. */
@Component
@Transactional(readOnly = true)
public class Holdings {
    private final JdbcClient jdbc;

    Holdings(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Of every meter. */
    public Map<String, Capacity> capacities(Community community) {
        Map<String, Capacity> capacities = new HashMap<>();
        jdbc.sql("SELECT id, max_import_kw, max_export_kw FROM meter WHERE community_id = ?")
                .param(community.id())
                .query(row -> {
                    capacities.put(row.getString("id"), capacity(row));
                });
        return capacities;
    }

    public MemberNames names(Community community) {
        return new MemberNames(membersById(community, null).values().stream().collect(toMap(Member::id, Member::name)));
    }

    public Set<String> substationMeters(Community community) {
        return jdbc.sql("SELECT id FROM meter WHERE community_id = ? AND kind = 'SUBSTATION'")
                .param(community.id())
                .query((row, number) -> row.getString(1))
                .set();
    }

    /** The members' meters, in order of id. */
    public List<Roster.Meter> all(Community community) {
        return jdbc.sql("SELECT * FROM meter WHERE community_id = ? AND kind = 'MEMBER' ORDER BY id")
                .param(community.id())
                .query(withHoldings(community, null))
                .list();
    }

    /** A substation's meter has no holdings. */
    public Optional<Roster.Meter> of(Community community, String meterId) {
        return jdbc.sql("SELECT * FROM meter WHERE community_id = ? AND id = ?")
                .params(community.id(), meterId)
                .query(withHoldings(community, Set.of(meterId)))
                .optional();
    }

    /** When the caller may see the meter's readings. A household is told nothing about a meter that was never its own. */
    public List<Validity> visibleTo(Caller caller, Community community, String meterId) {
        Optional<Roster.Meter> meter = of(community, meterId);
        if (caller.seesAll()) {
            return meter.map(found -> List.of(Validity.ALWAYS))
                    .orElseThrow(() -> ProblemException.notFound(ProblemCode.METER_NOT_FOUND, meterId));
        }
        List<Validity> own = meter.stream()
                .flatMap(found -> found.holdings().stream())
                .filter(holding -> caller.maySee(holding.memberId()))
                .map(Roster.Holding::validity)
                .toList();
        if (own.isEmpty()) {
            throw notYours(meterId);
        }
        return own;
    }

    static ProblemException notYours(String meterId) {
        return new ProblemException(
                ProblemCode.FORBIDDEN,
                Message.of("metering.not-your-meter").with("meter", BadValueException.quote(meterId)));
    }

    /** Maps the rows of these meters, or of any for null. Entities would take seconds for ten thousand. */
    private RowMapper<Roster.Meter> withHoldings(Community community, @Nullable Set<String> meterIds) {
        // Assignments first: a member is never removed, so all that they name are then found.
        Map<String, List<Assignment>> assignments = new HashMap<>();
        rows("meter_assignment", community, "meter_id", meterIds, "ordinal").query(row -> {
            assignments
                    .computeIfAbsent(row.getString("meter_id"), id -> new ArrayList<>())
                    .add(new Assignment(
                            row.getString("member_id"),
                            row.getString("connection"),
                            Sql.optionalInstant(row, "valid_from"),
                            Sql.optionalInstant(row, "valid_to")));
        });
        Map<String, Member> members = membersById(
                community,
                meterIds == null
                        ? null
                        : assignments.values().stream()
                                .flatMap(List::stream)
                                .map(Assignment::memberId)
                                .collect(toSet()));
        return (row, number) -> holdings(
                row.getString("id"), capacity(row), assignments.getOrDefault(row.getString("id"), List.of()), members);
    }

    private Map<String, Member> membersById(Community community, @Nullable Set<String> ids) {
        Map<String, List<TariffChange>> changes = new HashMap<>();
        rows("member_tariff_change", community, "member_id", ids, "ordinal").query(row -> {
            changes.computeIfAbsent(row.getString("member_id"), id -> new ArrayList<>())
                    .add(new TariffChange(Sql.instant(row, "valid_from"), row.getString("tariff_id")));
        });
        return rows("member", community, "id", ids, "id")
                .query((row, number) -> new Member(
                        row.getString("id"),
                        row.getString("name"),
                        Sql.optionalInstant(row, "valid_from"),
                        Sql.optionalInstant(row, "valid_to"),
                        row.getString("tariff_id"),
                        changes.getOrDefault(row.getString("id"), List.of())))
                .list()
                .stream()
                .collect(toMap(Member::id, member -> member));
    }

    /** The community's rows with one of the ids in the column, or all of them for null. */
    private JdbcClient.StatementSpec rows(
            String table, Community community, String column, @Nullable Set<String> ids, String order) {
        String select = "SELECT * FROM " + table + " WHERE community_id = ?";
        return ids == null
                ? jdbc.sql(select + " ORDER BY " + order).param(community.id())
                : jdbc.sql(select + " AND " + column + " = ANY (?) ORDER BY " + order)
                        .params(community.id(), ids.toArray(String[]::new));
    }

    private static Capacity capacity(ResultSet row) throws SQLException {
        return new Capacity(row.getBigDecimal("max_import_kw"), row.getBigDecimal("max_export_kw"));
    }

    private static Roster.Meter holdings(
            String meterId, Capacity capacity, List<Assignment> assignments, Map<String, Member> members) {
        List<Roster.Holding> holdings = new ArrayList<>();
        for (Assignment assignment : assignments) {
            Member member = requireNonNull(members.get(assignment.memberId()));
            member.tariffs()
                    .forEach((time, tariffId) -> assignment
                            .validity()
                            .within(time)
                            .ifPresent(validity -> holdings.add(
                                    new Roster.Holding(member.id(), tariffId, assignment.connection(), validity))));
        }
        return new Roster.Meter(meterId, capacity, holdings);
    }
}
