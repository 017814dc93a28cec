package org.commonwatt.market.auctions.trading;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.market.auctions.results.CheckRecord;
import org.commonwatt.market.auctions.results.NetworkStatus;
import org.commonwatt.market.core.clearing.DispatchedSession;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.clearing.NetworkReport;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.market.forecasts.Forecasts;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.security.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The next 24 hours, if every gate closed on today's orders and forecasts. It is worked out when asked for, and again when its inputs change. */
@Component
public class Outlooks {

    public record Check(long revision, Instant calculatedAt, CheckRecord check, List<NetworkAction> actions) {

        boolean saysTheSameAs(Check other) {
            return check.equals(other.check) && actions.equals(other.actions);
        }
    }

    /** A period whose gate is open. {@code netMwh} is the community's import. */
    public record Ahead(
            Instant start, @Nullable Price price, long netMwh, List<Check> checks, List<SetPoint> setPoints) {}

    private record Stored(String inputs, List<Ahead> periods) {}

    private final Sessions sessions;
    private final Gates gates;
    private final Forecasts forecasts;
    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;

    Outlooks(Sessions sessions, Gates gates, Forecasts forecasts, JdbcClient jdbc, Locks locks, Clock clock) {
        this.sessions = sessions;
        this.gates = gates;
        this.forecasts = forecasts;
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
    }

    /** The present period and a day's more. */
    public PeriodRange horizon(Community community) {
        PeriodCalendar calendar = community.calendar();
        return new PeriodRange(
                calendar.periodAt(clock.instant()).start(), calendar.length(), calendar.periodsIn(1) + 1);
    }

    @Transactional
    public Map<Instant, List<NetworkStatus>> statuses(Community community) {
        Instant expiry = gates.next(community);
        return periods(community).stream()
                .flatMap(period -> period.checks().stream()
                        .map(check -> NetworkStatus.of(
                                period.start(),
                                check.check(),
                                check.actions(),
                                new NetworkStatus.Origin(true, check.revision(), check.calculatedAt(), expiry, null))))
                .collect(groupingBy(NetworkStatus::start));
    }

    public Optional<NetworkReport> report(Community community, String networkId, Instant start) {
        return sessions.clear(community, sessions.live(community, horizon(community))).stream()
                .map(DispatchedSession.Step::cleared)
                .filter(cleared -> cleared.period().start().equals(start))
                .flatMap(cleared -> cleared.networks().stream())
                .filter(report -> report.feeder().id().equals(networkId))
                .findAny();
    }

    @Transactional
    public List<Ahead> periods(Community community) {
        Sessions.Live live = sessions.live(community, horizon(community));
        String inputs = fingerprint(community, live);
        Stored outlook = stored(community);
        if (!outlook.inputs().equals(inputs)) {
            locks.exclusive("outlook", community.id());
            outlook = stored(community);
            outlook = outlook.inputs().equals(inputs) ? outlook : recalculate(community, live, inputs, outlook);
        }
        return outlook.periods();
    }

    private Stored recalculate(Community community, Sessions.Live live, String inputs, Stored before) {
        long revision =
                jdbc.sql("SELECT nextval('status_revision')").query(Long.class).single();
        Map<Instant, List<Check>> earlier = before.periods().stream().collect(toMap(Ahead::start, Ahead::checks));
        Stored outlook = new Stored(
                inputs,
                sessions.clear(community, live).stream()
                        .map(step -> new Ahead(
                                step.cleared().period().start(),
                                step.cleared().price(),
                                OrderOutcome.net(step.cleared().orders()),
                                step.cleared().networks().stream()
                                        .map(report -> new Check(
                                                revision, clock.instant(), CheckRecord.of(report), report.actions()))
                                        .map(check ->
                                                earlier
                                                        .getOrDefault(
                                                                step.cleared()
                                                                        .period()
                                                                        .start(),
                                                                List.of())
                                                        .stream()
                                                        .filter(check::saysTheSameAs)
                                                        .findAny()
                                                        .orElse(check))
                                        .toList(),
                                step.setPoints()))
                        .toList());
        jdbc.sql(
                        "INSERT INTO market_outlook (community_id, content) VALUES (?, ?) ON CONFLICT (community_id) DO UPDATE SET content = excluded.content")
                .params(community.id(), Json.LENIENT.writeValueAsString(outlook))
                .update();
        return outlook;
    }

    private Stored stored(Community community) {
        return jdbc.sql("SELECT content FROM market_outlook WHERE community_id = ?")
                .param(community.id())
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), Stored.class))
                .optional()
                .orElse(new Stored("", List.of()));
    }

    private String fingerprint(Community community, Sessions.Live live) {
        Grid grid = live.grid();
        return Secrets.sha256(Json.LENIENT.writeValueAsString(List.of(
                horizon(community).start(),
                live.roster(),
                live.tariffs(),
                live.rules(),
                live.dispatch(),
                live.assets(),
                live.samples(),
                forecasts.stamp(community, live.horizon()),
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
