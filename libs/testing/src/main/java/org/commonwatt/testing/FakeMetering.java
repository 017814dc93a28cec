package org.commonwatt.testing;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.MemberNames;
import org.commonwatt.contracts.community.Quality;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Stands in for the metering service. It answers that service's internal routes, and fills the tables behind its views.
 * It has none of its rules: a test states the holdings and the values of whole periods that those would come to.
 */
public final class FakeMetering {

    /** The value of one period. */
    public record Reading(String meterId, Channel channel, Instant start, Energy energy, Quality quality) {}

    private record Member(String name, Instant to) {}

    private record Register(
            Map<String, Member> members, SortedMap<String, Roster.Meter> meters, AtomicInteger revision) {}

    private final Map<String, Register> registers = new ConcurrentHashMap<>();
    private final JdbcClient jdbc;
    private final Communities communities;
    private final Clock clock;

    FakeMetering(FakeServices server, JdbcClient jdbc, Communities communities, Clock clock) {
        this.jdbc = jdbc;
        this.communities = communities;
        this.clock = clock;
        server.on(Routes.INTERNAL + "/roster", call -> roster(call.get("community")));
        server.on(
                Routes.INTERNAL + "/roster/{meter}",
                call -> of(call.get("community"))
                        .meters()
                        .getOrDefault(
                                call.get("meter"), new Roster.Meter(call.get("meter"), Capacity.UNKNOWN, List.of())));
        server.on(
                Routes.INTERNAL + "/member-names",
                call -> new MemberNames(of(call.get("community")).members().entrySet().stream()
                        .collect(toMap(
                                Map.Entry::getKey, member -> member.getValue().name()))));
        server.on(Routes.COMMUNITY + "/members/{member}", call -> {
            Member member = of(call.get("community")).members().get(call.get("member"));
            if (member == null) {
                throw ProblemException.notFound(ProblemCode.MEMBER_NOT_FOUND, call.get("member"));
            }
            return member;
        });
    }

    /** On the default tariff, and at the connection that has the meter's id. Null bounds are open. */
    public static Roster.Holding holding(String meterId, String memberId, Instant from, Instant to) {
        return new Roster.Holding(memberId, "default", meterId, new Validity(from, to));
    }

    public Community community(Api api) {
        return communities.require(api.community());
    }

    public Roster roster(String communityId) {
        Register register = of(communityId);
        return new Roster(
                List.copyOf(register.meters().values()), register.revision().get());
    }

    /** {@code to} is when they left, or null. It ends none of their holdings. */
    public void putMember(Api api, String id, String name, Instant to) {
        of(api.community()).members().put(id, new Member(name, to));
    }

    public void putMeter(Api api, String id, Roster.Holding... holdings) {
        putMeter(api, id, Capacity.UNKNOWN, holdings);
    }

    /** A holder who is not a member yet becomes one, named "Home" and their id. */
    public void putMeter(Api api, String id, Capacity capacity, Roster.Holding... holdings) {
        Register register = of(api.community());
        register.meters().put(id, new Roster.Meter(id, capacity, List.of(holdings)));
        for (Roster.Holding holding : holdings) {
            register.members().putIfAbsent(holding.memberId(), new Member("Home " + holding.memberId(), null));
        }
    }

    /** As one new revision. */
    public void record(Api api, List<Reading> readings) {
        PeriodCalendar calendar = community(api).calendar();
        new ReadingRows(
                        jdbc,
                        api.community(),
                        calendar,
                        of(api.community()).revision().get() + 1)
                .insert(readings);
        of(api.community()).revision().incrementAndGet();
    }

    /** Any of the three values may be null. */
    public void putWeather(Api api, Instant at, Double celsius, Double wattsPerSquareMetre, Double metresPerSecond) {
        jdbc.sql(
                        "INSERT INTO weather (community_id, observed_at, temperature_c, irradiance_w_m2, wind_speed_m_s) VALUES (?, ?, ?, ?, ?)")
                .params(api.community(), Sql.timestamp(at), celsius, wattsPerSquareMetre, metresPerSecond)
                .update();
    }

    void createCommunity(String id, String zone, String currency, int periodMinutes) {
        jdbc.sql(
                        "INSERT INTO community (id, name, time_zone, currency, period_minutes, generated, created_at) VALUES (?, 'Test', ?, ?, ?, false, ?)")
                .params(id, zone, currency, periodMinutes, Sql.timestamp(clock.instant()))
                .update();
    }

    /** Rows of the product's own layout, of one period each. With {@code register}, a new meter's member joins at its first row. */
    void importRows(Api api, boolean register, String rows) {
        PeriodCalendar calendar = community(api).calendar();
        List<Reading> readings = rows.lines()
                .map(row -> row.split(",", -1))
                .<Reading>mapMulti((cells, out) -> {
                    Instant start = Instant.parse(cells[1]);
                    if (!calendar.periodAt(start).start().equals(start)
                            || !calendar.periodAt(start).end().equals(Instant.parse(cells[2]))) {
                        throw new IllegalArgumentException("The fake takes only whole periods: " + List.of(cells));
                    }
                    Map.of(Channel.IMPORT, cells[3], Channel.EXPORT, cells[4]).forEach((channel, kwh) -> {
                        if (!kwh.isEmpty()) {
                            out.accept(new Reading(
                                    cells[0], channel, start, Energy.ofKwh(new BigDecimal(kwh)), Quality.ACTUAL));
                        }
                    });
                })
                .toList();
        readings.stream()
                .filter(reading -> !of(api.community()).meters().containsKey(reading.meterId()))
                .collect(toMap(Reading::meterId, Reading::start, (one, other) -> one.isBefore(other) ? one : other))
                .forEach((id, first) -> {
                    if (!register) {
                        throw new IllegalArgumentException("There is no meter " + id);
                    }
                    putMember(api, id, id, null);
                    putMeter(api, id, holding(id, id, first, null));
                });
        record(api, readings);
    }

    private Register of(String communityId) {
        return registers.computeIfAbsent(
                communityId,
                id -> new Register(new ConcurrentHashMap<>(), new ConcurrentSkipListMap<>(), new AtomicInteger()));
    }
}
