package org.commonwatt.market.trading;

import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.time.Instant;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.market.bidding.Strategy;
import org.commonwatt.market.clearing.MarketRules;
import org.commonwatt.market.dispatch.DispatchSettings;
import org.commonwatt.market.documents.Register;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.db.Locks;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What a community and its members have chosen. */
@Component
public class Choices {

    final Register<MarketSettings> market;
    final Register<DispatchSettings> dispatch;
    final Register<Strategy> strategies;

    Choices(JdbcClient jdbc, Locks locks, Clock clock) {
        market = new Register<>(jdbc, locks, clock, "market-settings", MarketSettings.class) {};
        dispatch = new Register<>(jdbc, locks, clock, "dispatch-settings", DispatchSettings.class) {};
        strategies = new Register<>(jdbc, locks, clock, "strategy", Strategy.class) {};
    }

    public MarketSettings market(Community community) {
        return market.sole(community).orElse(MarketSettings.DEFAULTS);
    }

    public DispatchSettings dispatch(Community community) {
        return dispatch.sole(community).orElse(DispatchSettings.DEFAULTS);
    }

    /** Those of the household signal, or else the usual ones for as many homes as the community has at the instant. */
    public LoadBands bands(Community community, Roster roster, Instant time) {
        return requireNonNullElse(
                market(community).signalBands(),
                LoadBands.pilotFor(roster.meters().stream()
                        .filter(meter -> meter.holdingAt(time) != null)
                        .count()));
    }

    public MarketRules rules(Community community) {
        MarketSettings settings = market(community);
        return new MarketRules(settings.design(), settings.strategy(), strategies.all(community));
    }
}
