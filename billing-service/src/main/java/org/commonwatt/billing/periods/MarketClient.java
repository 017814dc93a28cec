package org.commonwatt.billing.periods;

import java.util.List;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.prices.TrialAuctions;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.ServiceClient;
import org.springframework.stereotype.Component;

/** The market service as billing sees it. */
@Component
class MarketClient {

    private final ServiceClient services;

    MarketClient(ServiceClient services) {
        this.services = services;
    }

    TariffBook tariffs(Community community, PeriodRange range) {
        return over(range, TariffBook.class, "/tariffs", community);
    }

    List<ReserveContract> reserveContracts(Community community, PeriodRange range) {
        return over(range, ReserveContract.Book.class, "/reserve-contracts", community)
                .contracts();
    }

    NetworkBook networks(Community community) {
        return services.get(Service.MARKET, NetworkBook.class, Routes.INTERNAL + "/networks", community.id());
    }

    /** Clears past auctions anew under other settings, and stores nothing. */
    List<TrialAuctions.Auction> trialAuctions(Community community, TrialAuctions.Request request) {
        return services.ask(
                        Service.MARKET,
                        TrialAuctions.class,
                        Routes.INTERNAL + "/trial-auctions",
                        community.id(),
                        request)
                .auctions();
    }

    private <T> T over(PeriodRange range, Class<T> type, String path, Community community) {
        return services.get(
                Service.MARKET,
                type,
                Routes.INTERNAL + path + "/{from}/{to}",
                community.id(),
                range.start().toString(),
                range.end().toString());
    }
}
