package org.commonwatt.market.auctions.trading;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.results.SetPoints;
import org.commonwatt.market.core.clearing.DispatchedSession;
import org.commonwatt.platform.audit.ChangeStamps;
import org.commonwatt.platform.db.Locks;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Closes gates. Each period is cleared once: under the community's lock, and only if it has no auction yet. */
@Component
@Transactional
public class Gates {
    static final String LOCK = "gate";

    record Closed(Instant gate, SettlementPeriod period) {}

    private final MarketRepository markets;
    private final ChangeStamps stamps;
    private final Sessions sessions;
    private final Results results;
    private final SetPoints setPoints;
    private final Locks locks;
    private final Clock clock;

    Gates(
            MarketRepository markets,
            Sessions sessions,
            Results results,
            SetPoints setPoints,
            ChangeStamps stamps,
            Locks locks,
            Clock clock) {
        this.stamps = stamps;
        this.setPoints = setPoints;
        this.markets = markets;
        this.sessions = sessions;
        this.results = results;
        this.locks = locks;
        this.clock = clock;
    }

    void closeNow(Community community, SettlementPeriod period) {
        locks.exclusive(LOCK, community.id());
        if (results.cleared(community, period.start(), period.end(), null).isEmpty()) {
            if (!clock.instant().isBefore(period.end())) {
                throw new ProblemException(
                        ProblemCode.PERIOD_ENDED,
                        Message.of("auctions.period-ended").with("start", period.start()));
            }
            clear(community, new PeriodRange(period.start(), period.length(), 1));
        }
    }

    /** Closes up to a day of the gates that are due, oldest first, and returns those that had no auction yet. */
    List<Closed> closeDue(Community community) {
        locks.exclusive(LOCK, community.id());
        PeriodCalendar calendar = community.calendar();
        Market market = markets.of(community);
        PeriodRange due = market.due(calendar, clock.instant());
        PeriodRange now = due.slice(0, Math.min(due.count(), calendar.periodsIn(1)));
        List<SettlementPeriod> cleared = now.count() > 0 ? clear(community, now) : List.of();
        market.closedThrough(now);
        markets.save(market);
        stamps.renew(community.id());
        return cleared.stream()
                .map(period -> new Closed(market.gateOf(period), period))
                .toList();
    }

    /** When the next gate closes. */
    public Instant next(Community community) {
        Market market = markets.of(community);
        PeriodCalendar calendar = community.calendar();
        return market.gateOf(
                calendar.periodAt(market.due(calendar, clock.instant()).end()));
    }

    /** No gate of the community closes until the present transaction ends. */
    public void hold(Community community) {
        locks.shared(LOCK, community.id());
    }

    void setGateClosure(Community community, int minutes) {
        locks.exclusive(LOCK, community.id());
        Market market = markets.of(community);
        market.setGateClosureMinutes(minutes);
        markets.save(market);
    }

    private List<SettlementPeriod> clear(Community community, PeriodRange periods) {
        Sessions.Live live = sessions.live(community, periods);
        Publication publication = results.publication(community, Publication.LIVE, live.roster());
        List<DispatchedSession.Step> steps = sessions.clear(community, live);
        steps.forEach(step -> publication.add(step.cleared()));
        publication.flush();
        setPoints.add(
                community,
                steps.stream().flatMap(step -> step.setPoints().stream()).toList());
        return steps.stream().map(step -> step.cleared().period()).toList();
    }
}
