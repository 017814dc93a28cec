package org.commonwatt.billing.periods;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.clients.ServiceClient;
import org.springframework.stereotype.Component;

/** Gets the inputs of a calculation as they are today. */
@Component
public class InputSource {
    private final MeteringClient metering;
    private final ServiceClient services;
    private final MeteredEnergy metered;
    private final ClearedTrades cleared;

    InputSource(MeteringClient metering, ServiceClient services, MeteredEnergy metered, ClearedTrades cleared) {
        this.metering = metering;
        this.services = services;
        this.metered = metered;
        this.cleared = cleared;
    }

    public Inputs current(Community community, PeriodRange range, SharingMethod method) {
        return of(community, metering.roster(community).within(range), range, method);
    }

    Inputs of(Community community, Roster roster, PeriodRange range, SharingMethod method) {
        TariffBook all = services.get(
                Service.MARKET,
                TariffBook.class,
                Routes.INTERNAL + "/tariffs/{from}/{to}",
                community.id(),
                range.start().toString(),
                range.end().toString());
        return new Inputs(
                range,
                roster,
                all.only(roster.meters().stream()
                        .flatMap(meter -> meter.holdings().stream())
                        .map(Roster.Holding::tariffId)
                        .collect(toSet())),
                method.needs().contains(SharingMethod.Need.AUCTIONS) ? cleared.latestReplay(community, range) : 0,
                method.needs().contains(SharingMethod.Need.NETWORKS)
                        ? services.get(Service.MARKET, NetworkBook.class, Routes.INTERNAL + "/networks", community.id())
                        : NetworkBook.EMPTY,
                services.get(
                                Service.MARKET,
                                ReserveContract.Book.class,
                                Routes.INTERNAL + "/reserve-contracts/{from}/{to}",
                                community.id(),
                                range.start().toString(),
                                range.end().toString())
                        .contracts());
    }

    /** What is different today, in words. */
    public List<String> changesSince(Community community, Inputs then, SharingMethod method) {
        Inputs now = current(community, then.range(), method);
        List<String> changes = new ArrayList<>();
        List<String> meters =
                metered.changedSince(community, then.range(), then.roster().readingsRevision());
        if (!meters.isEmpty()) {
            changes.add("the readings of meter " + Names.some(meters));
        }
        if (!holdings(now).equals(holdings(then))) {
            changes.add("who holds the meters, or on which tariff");
        }
        if (!now.tariffs().equals(then.tariffs())) {
            changes.add("the tariffs");
        }
        if (now.latestReplay() != then.latestReplay()) {
            changes.add("the auctions");
        }
        if (!now.networks().equals(then.networks())) {
            changes.add("the networks");
        }
        if (!now.reserves().equals(then.reserves())) {
            changes.add("the reserve contracts");
        }
        return changes;
    }

    private static Map<String, List<Roster.Holding>> holdings(Inputs inputs) {
        return inputs.roster().meters().stream()
                .filter(meter -> !meter.holdings().isEmpty())
                .collect(toMap(Roster.Meter::id, Roster.Meter::holdings));
    }
}
