package org.commonwatt.market.status;

import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.clearing.Grid;
import org.commonwatt.market.clearing.NetworkReport;
import org.commonwatt.market.results.CheckRecord;
import org.commonwatt.market.results.NetworkStatus;
import org.commonwatt.market.trading.Sessions;
import org.commonwatt.platform.balancing.NetworkAction;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.web.Json;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The networks over the next 24 hours, if every gate closed on today's orders and forecasts. It is worked out when asked for, and again when its inputs change. */
@Component
class Outlooks {

    private record Entry(
            Instant start, long revision, Instant calculatedAt, CheckRecord check, List<NetworkAction> actions) {

        boolean saysTheSameAs(Entry other) {
            return start.equals(other.start) && check.equals(other.check) && actions.equals(other.actions);
        }
    }

    private record Outlook(String inputs, List<Entry> entries) {}

    private final Sessions sessions;
    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;

    Outlooks(Sessions sessions, JdbcClient jdbc, Locks locks, Clock clock) {
        this.sessions = sessions;
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
    }

    /** The present period and a day's more. */
    PeriodRange horizon(Community community) {
        PeriodCalendar calendar = community.calendar();
        return new PeriodRange(
                calendar.periodAt(clock.instant()).start(), calendar.length(), calendar.periodsIn(1) + 1);
    }

    @Transactional
    Map<Instant, List<NetworkStatus>> statuses(Community community) {
        Sessions.Live live = sessions.live(community, horizon(community));
        String inputs = fingerprint(live);
        Outlook outlook = stored(community);
        if (!outlook.inputs().equals(inputs)) {
            locks.exclusive("outlook", community.id());
            outlook = stored(community);
            outlook = outlook.inputs().equals(inputs) ? outlook : recalculate(community, live, inputs, outlook);
        }
        Instant expiry = sessions.nextGate(community, clock.instant());
        return outlook.entries().stream()
                .map(entry -> NetworkStatus.of(
                        entry.start(),
                        entry.check(),
                        entry.actions(),
                        new NetworkStatus.Origin(true, entry.revision(), entry.calculatedAt(), expiry, null)))
                .collect(groupingBy(NetworkStatus::start));
    }

    Optional<NetworkReport> report(Community community, String networkId, Instant start) {
        return sessions.clear(community, sessions.live(community, horizon(community))).stream()
                .filter(cleared -> cleared.period().start().equals(start))
                .flatMap(cleared -> cleared.networks().stream())
                .filter(report -> report.feeder().id().equals(networkId))
                .findAny();
    }

    private Outlook recalculate(Community community, Sessions.Live live, String inputs, Outlook before) {
        long revision =
                jdbc.sql("SELECT nextval('status_revision')").query(Long.class).single();
        Map<Instant, List<Entry>> earlier = before.entries().stream().collect(groupingBy(Entry::start));
        Outlook outlook = new Outlook(
                inputs,
                sessions.clear(community, live).stream()
                        .flatMap(cleared -> cleared.networks().stream()
                                .map(report -> new Entry(
                                        cleared.period().start(),
                                        revision,
                                        clock.instant(),
                                        CheckRecord.of(report),
                                        report.actions())))
                        .map(entry -> earlier.getOrDefault(entry.start(), List.of()).stream()
                                .filter(entry::saysTheSameAs)
                                .findAny()
                                .orElse(entry))
                        .toList());
        jdbc.sql(
                        "INSERT INTO network_outlook VALUES (?, ?) ON CONFLICT (community_id) DO UPDATE SET content = excluded.content")
                .params(community.id(), Json.LENIENT.writeValueAsString(outlook))
                .update();
        return outlook;
    }

    private Outlook stored(Community community) {
        return jdbc.sql("SELECT content FROM network_outlook WHERE community_id = ?")
                .param(community.id())
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), Outlook.class))
                .optional()
                .orElse(new Outlook("", List.of()));
    }

    private static String fingerprint(Sessions.Live live) {
        Grid grid = live.grid();
        return Secrets.sha256(Json.LENIENT.writeValueAsString(List.of(
                live.periods().start(),
                live.roster(),
                live.tariffs(),
                new TreeMap<>(live.orders()).toString(),
                new TreeSet<>(live.cleared()),
                grid.instructions(),
                grid.contracts(),
                IntStream.range(0, live.periods().count())
                        .mapToObj(i -> grid.feeders().apply(live.periods().startOf(i)).stream()
                                .map(feeder -> feeder.id() + "/" + feeder.version() + "/" + feeder.settingsVersion())
                                .toList())
                        .toList())));
    }
}
