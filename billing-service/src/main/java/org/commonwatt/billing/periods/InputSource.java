package org.commonwatt.billing.periods;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.NetworkBook;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.clients.MeteredEnergy;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;

/** Gets the inputs of a calculation as they are today. */
@Component
public class InputSource {
    private final MeteringClient metering;
    private final MarketClient market;
    private final MeteredEnergy metered;
    private final ClearedTrades cleared;

    InputSource(MeteringClient metering, MarketClient market, MeteredEnergy metered, ClearedTrades cleared) {
        this.metering = metering;
        this.market = market;
        this.metered = metered;
        this.cleared = cleared;
    }

    public Inputs current(Community community, PeriodRange range, SharingMethod method) {
        return of(community, metering.roster(community).within(range), range, method);
    }

    Inputs of(Community community, Roster roster, PeriodRange range, SharingMethod method) {
        TariffBook all = market.tariffs(community, range);
        boolean auctions = method.needs().contains(SharingMethod.Need.AUCTIONS);
        return new Inputs(
                range,
                roster,
                all.only(roster.meters().stream()
                        .flatMap(meter -> meter.holdings().stream())
                        .map(Roster.Holding::tariffId)
                        .collect(toSet())),
                auctions ? cleared.latestReplay(community, range) : 0,
                auctions ? cleared.liveUntil(community, range) : null,
                method.needs().contains(SharingMethod.Need.NETWORKS) ? market.networks(community) : NetworkBook.EMPTY,
                market.reserveContracts(community, range));
    }

    /** What is different today. */
    public List<Message> changesSince(Community community, Inputs then, SharingMethod method) {
        Inputs now = current(community, then.range(), method);
        List<Message> changes = new ArrayList<>();
        List<String> meters =
                metered.changedSince(community, then.range(), then.roster().readingsRevision());
        if (!meters.isEmpty()) {
            changes.add(Message.of("runs.changed-readings").with("meters", Message.some(meters)));
        }
        if (!holdings(now).equals(holdings(then))) {
            changes.add(Message.of("runs.changed-holdings"));
        }
        if (!now.tariffs().equals(then.tariffs())) {
            changes.add(Message.of("runs.changed-tariffs"));
        }
        if (now.latestReplay() != then.latestReplay()) {
            changes.add(Message.of("runs.changed-auctions"));
        }
        if (!now.networks().equals(then.networks())) {
            changes.add(Message.of("runs.changed-networks"));
        }
        if (!now.reserves().equals(then.reserves())) {
            changes.add(Message.of("runs.changed-reserves"));
        }
        return changes;
    }

    private static Map<String, List<Roster.Holding>> holdings(Inputs inputs) {
        return inputs.roster().meters().stream()
                .filter(meter -> !meter.holdings().isEmpty())
                .collect(toMap(Roster.Meter::id, Roster.Meter::holdings));
    }
}
