package org.commonwatt.market.trading;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auction.Order;
import org.commonwatt.market.clearing.ClearedPeriod;
import org.commonwatt.market.clearing.Grid;
import org.commonwatt.market.clearing.MarketSession;
import org.commonwatt.market.clearing.PersistenceForecast;
import org.commonwatt.market.clearing.RecentActions;
import org.commonwatt.market.flexibility.Instructions;
import org.commonwatt.market.flexibility.ReserveContracts;
import org.commonwatt.market.networks.Networks;
import org.commonwatt.market.results.Publication;
import org.commonwatt.market.results.Results;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteredEnergy;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.prices.TariffBook;
import org.springframework.stereotype.Component;

/** Gathers what clearing needs, for the live market, its outlook and replays alike. */
@Component
public class Sessions {

    /** All that goes into clearing some periods live. */
    public record Live(
            PeriodRange periods,
            Roster roster,
            TariffBook tariffs,
            Grid grid,
            Map<Instant, List<Order>> orders,
            Set<Instant> cleared) {}

    private final PlacedOrders orders;
    private final Results results;
    private final Tariffs tariffs;
    private final Networks networks;
    private final Instructions instructions;
    private final ReserveContracts contracts;
    private final MarketRepository markets;
    private final MeteringClient metering;
    private final MeteredEnergy metered;
    private final Locks locks;

    Sessions(
            PlacedOrders orders,
            Results results,
            Tariffs tariffs,
            Networks networks,
            Instructions instructions,
            ReserveContracts contracts,
            MarketRepository markets,
            MeteringClient metering,
            MeteredEnergy metered,
            Locks locks) {
        this.orders = orders;
        this.results = results;
        this.tariffs = tariffs;
        this.networks = networks;
        this.instructions = instructions;
        this.contracts = contracts;
        this.markets = markets;
        this.metering = metering;
        this.metered = metered;
        this.locks = locks;
    }

    public Grid grid(Community community, PeriodRange range) {
        return new Grid(
                networks.feeders(community),
                instructions.during(community, range),
                contracts.during(community, range),
                community.calendar().zone());
    }

    public Live live(Community community, PeriodRange periods) {
        return new Live(
                periods,
                metering.roster(community),
                tariffs.of(community, periods),
                grid(community, periods),
                orders.between(community, periods.start(), periods.end()),
                results.cleared(community, periods.start(), periods.end(), Publication.LIVE));
    }

    /** Those of the periods that have no live auction yet, in order, on forecasts. It stores nothing. */
    public List<ClearedPeriod> clear(Community community, Live live) {
        PeriodRange periods = live.periods();
        PersistenceForecast forecast = new PersistenceForecast(
                metered.read(community, live.roster(), PersistenceForecast.historyFor(community.calendar(), periods)));
        RecentActions recent = new RecentActions(live.grid());
        results.announcedActions(
                        community,
                        periods.start().minus(Duration.ofDays(RecentActions.DAYS)),
                        periods.end().plus(Duration.ofDays(2)))
                .forEach((start, actions) -> actions.forEach(action -> recent.add(start, action)));
        MarketSession session = new MarketSession(live.roster(), live.tariffs(), live.grid(), recent, false);
        List<ClearedPeriod> cleared = new ArrayList<>();
        for (int i = 0; i < periods.count(); i++) {
            SettlementPeriod period = periods.get(i);
            if (!live.cleared().contains(period.start())) {
                cleared.add(session.clear(
                        period, live.orders().getOrDefault(period.start(), List.of()), forecast.at(period)));
            }
        }
        return cleared;
    }

    /** The first gate after the instant. */
    public Instant nextGate(Community community, Instant now) {
        Market market = markets.of(community);
        PeriodCalendar calendar = community.calendar();
        return market.gateOf(calendar.periodAt(market.due(calendar, now).end()));
    }

    /** No gate of the community closes until the present transaction ends. */
    public void holdGates(Community community) {
        locks.shared(Gates.LOCK, community.id());
    }
}
