package org.commonwatt.metering.members;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.community.Capacity;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MemberNames;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.problems.ProblemException;
import org.commonwatt.platform.security.Caller;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Who held which meter when: each assignment, cut to its member's time in the community. */
@Component
@Transactional(readOnly = true)
public class Holdings {
    private final MemberRepository members;
    private final MeterRepository meters;

    private final JdbcClient jdbc;

    Holdings(MemberRepository members, MeterRepository meters, JdbcClient jdbc) {
        this.members = members;
        this.meters = meters;
        this.jdbc = jdbc;
    }

    /** Of every meter. */
    public Map<String, Capacity> capacities(Community community) {
        Map<String, Capacity> capacities = new HashMap<>();
        jdbc.sql("SELECT id, max_import_kw, max_export_kw FROM meter WHERE community_id = ?")
                .param(community.id())
                .query(row -> {
                    capacities.put(row.getString(1), new Capacity(row.getBigDecimal(2), row.getBigDecimal(3)));
                });
        return capacities;
    }

    public MemberNames names(Community community) {
        return new MemberNames(membersById(community).values().stream().collect(toMap(Member::id, Member::name)));
    }

    public Set<String> substationMeters(Community community) {
        return jdbc.sql("SELECT id FROM meter WHERE community_id = ? AND kind = 'SUBSTATION'")
                .param(community.id())
                .query((row, number) -> row.getString(1))
                .set();
    }

    /** The members' meters, in order of id. */
    public List<Roster.Meter> all(Community community) {
        // Not through entities, which take seconds for ten thousand meters. Assignments first: a member or meter is
        // never removed, so all that they name are then found.
        Map<String, List<Assignment>> assignments = new HashMap<>();
        jdbc.sql("SELECT * FROM meter_assignment WHERE community_id = ? ORDER BY ordinal")
                .param(community.id())
                .query(row -> {
                    assignments
                            .computeIfAbsent(row.getString("meter_id"), id -> new ArrayList<>())
                            .add(new Assignment(
                                    row.getString("member_id"),
                                    row.getString("connection"),
                                    Sql.optionalInstant(row, "valid_from"),
                                    Sql.optionalInstant(row, "valid_to")));
                });
        Map<String, Member> byId = membersById(community);
        return jdbc.sql(
                        "SELECT id, max_import_kw, max_export_kw FROM meter WHERE community_id = ? AND kind = 'MEMBER' ORDER BY id")
                .param(community.id())
                .query((row, number) -> holdings(
                        row.getString(1),
                        new Capacity(row.getBigDecimal(2), row.getBigDecimal(3)),
                        assignments.getOrDefault(row.getString(1), List.of()),
                        id -> requireNonNull(byId.get(id))))
                .list();
    }

    private Map<String, Member> membersById(Community community) {
        Map<String, List<TariffChange>> changes = new HashMap<>();
        jdbc.sql("SELECT * FROM member_tariff_change WHERE community_id = ? ORDER BY ordinal")
                .param(community.id())
                .query(row -> {
                    changes.computeIfAbsent(row.getString("member_id"), id -> new ArrayList<>())
                            .add(new TariffChange(Sql.instant(row, "valid_from"), row.getString("tariff_id")));
                });
        return jdbc
                .sql("SELECT * FROM member WHERE community_id = ?")
                .param(community.id())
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

    public Optional<Roster.Meter> of(Community community, String meterId) {
        return meters.findById(new Key(community.id(), meterId))
                .map(meter -> holdings(
                        meter.id(),
                        meter.capacity(),
                        meter.assignments(),
                        id -> members.findById(new Key(community.id(), id))
                                .orElseThrow()
                                .toMember()));
    }

    /** When the caller may see the meter's readings. A household is told nothing about a meter that was never its own. */
    public List<Validity> visibleTo(Caller caller, Community community, String meterId) {
        Optional<Roster.Meter> meter = of(community, meterId);
        if (caller.seesAll()) {
            return meter.map(found -> List.of(Validity.ALWAYS))
                    .orElseThrow(() -> ProblemException.notFound("meter", meterId));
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
        return ProblemException.forbidden("Meter " + BadValueException.quote(meterId) + " is not this household's.");
    }

    private static Roster.Meter holdings(
            String meterId, Capacity capacity, List<Assignment> assignments, Function<String, Member> memberById) {
        List<Roster.Holding> holdings = new ArrayList<>();
        for (Assignment assignment : assignments) {
            Member member = memberById.apply(assignment.memberId());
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
