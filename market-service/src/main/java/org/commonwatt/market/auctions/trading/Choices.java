package org.commonwatt.market.auctions.trading;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.market.core.bidding.Strategy;
import org.commonwatt.market.core.clearing.MarketRules;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** What a community and its members have chosen. */
@Component
public class Choices {

    final Register<MarketSettings> market;
    final Register<DispatchSettings> dispatch;
    final Register<Strategy> strategies;

    Choices(DocumentTable table) {
        market = new Register<>(table, "market-settings", MarketSettings.class) {};
        dispatch = new Register<>(table, "dispatch-settings", DispatchSettings.class) {};
        strategies = new Register<>(table, "strategy", Strategy.class) {};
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

    /** The member's own, or else the community's. */
    Strategy strategy(Community community, String memberId) {
        return strategies
                .find(community, memberId)
                .orElseGet(() -> market(community).strategy());
    }

    public MarketRules rules(Community community) {
        MarketSettings settings = market(community);
        return new MarketRules(settings.design(), settings.strategy(), strategies.all(community));
    }
}
