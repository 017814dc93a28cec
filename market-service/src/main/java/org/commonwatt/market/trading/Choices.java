package org.commonwatt.market.trading;

import java.time.Clock;
import org.commonwatt.market.bidding.Strategy;
import org.commonwatt.market.clearing.MarketRules;
import org.commonwatt.market.dispatch.DispatchSettings;
import org.commonwatt.market.documents.Register;
import org.commonwatt.platform.community.Community;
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

    public MarketRules rules(Community community) {
        MarketSettings settings = market(community);
        return new MarketRules(settings.design(), settings.strategy(), strategies.all(community));
    }
}
