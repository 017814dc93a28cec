package org.commonwatt.market.auctions.trading;

import static org.commonwatt.market.MarketService.MARKET;

import org.commonwatt.contracts.community.Community;
import org.commonwatt.testing.Api;

/** Stands in for the scheduler of gates, which is off in these tests. */
public final class DueGates {
    private DueGates() {}

    /**
     * Closes all of the community's gates that are due by the test's clock. The scheduler closes only those that pass after
     * it has first seen a community, so call this once before moving the clock, too.
     */
    public static void close(Api api) {
        Community community = MARKET.metering().community(api);
        while (MARKET.bean(MarketRepository.class)
                .of(community)
                .awaitsScheduler(community.calendar(), MARKET.clock().instant())) {
            MARKET.bean(GateCloser.class).closeDue(community);
        }
    }
}
