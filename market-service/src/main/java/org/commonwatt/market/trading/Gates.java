package org.commonwatt.market.trading;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auction.Order;
import org.commonwatt.market.clearing.MarketSession;
import org.commonwatt.market.clearing.PersistenceForecast;
import org.commonwatt.market.networks.Networks;
import org.commonwatt.market.results.Publication;
import org.commonwatt.market.results.Results;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteredEnergy;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.problems.ProblemException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Closes gates. Each period is cleared once: under the community's lock, and only if it has no auction yet. */
@Component
@Transactional
class Gates {
    static final String LOCK = "gate";

    private final MarketRepository markets;
    private final PlacedOrders orders;
    private final Results results;
    private final Tariffs tariffs;
    private final Networks networks;
    private final MeteringClient metering;
    private final MeteredEnergy metered;
    private final Locks locks;
    private final Clock clock;

    Gates(
            MarketRepository markets,
            PlacedOrders orders,
            Results results,
            Tariffs tariffs,
            Networks networks,
            MeteringClient metering,
            MeteredEnergy metered,
            Locks locks,
            Clock clock) {
        this.markets = markets;
        this.orders = orders;
        this.results = results;
        this.tariffs = tariffs;
        this.networks = networks;
        this.metering = metering;
        this.metered = metered;
        this.locks = locks;
        this.clock = clock;
    }

    void closeNow(Community community, SettlementPeriod period) {
        locks.exclusive(LOCK, community.id());
        if (results.cleared(community, period.start(), period.end(), null).isEmpty()) {
            if (!clock.instant().isBefore(period.end())) {
                throw ProblemException.conflict(
                        "period-ended", "The period from " + period.start() + " is over; replay it instead.");
            }
            clear(community, new PeriodRange(period.start(), period.length(), 1));
        }
    }

    /** Closes up to a day of the gates that are due, oldest first. */
    void closeDue(Community community) {
        locks.exclusive(LOCK, community.id());
        PeriodCalendar calendar = community.calendar();
        Market market = markets.of(community);
        PeriodRange due = market.due(calendar, clock.instant());
        PeriodRange now = due.slice(0, Math.min(due.count(), calendar.periodsIn(1)));
        if (now.count() > 0) {
            clear(community, now);
        }
        market.closedThrough(now);
        markets.save(market);
    }

    void setGateClosure(Community community, int minutes) {
        locks.exclusive(LOCK, community.id());
        Market market = markets.of(community);
        market.setGateClosureMinutes(minutes);
        markets.save(market);
    }

    private void clear(Community community, PeriodRange periods) {
        Roster roster = metering.roster(community);
        Set<Instant> closedEarly = results.cleared(community, periods.start(), periods.end(), Publication.LIVE);
        Map<Instant, List<Order>> placed = orders.between(community, periods.start(), periods.end());
        PersistenceForecast forecast = new PersistenceForecast(
                metered.read(community, roster, PersistenceForecast.historyFor(community.calendar(), periods)));
        MarketSession session =
                new MarketSession(roster, tariffs.of(community, periods), networks.feeders(community), false);
        Publication publication = results.publication(community, Publication.LIVE, roster);
        for (int i = 0; i < periods.count(); i++) {
            SettlementPeriod period = periods.get(i);
            if (!closedEarly.contains(period.start())) {
                publication.add(
                        session.clear(period, placed.getOrDefault(period.start(), List.of()), forecast.at(period)));
            }
        }
        publication.flush();
    }
}
