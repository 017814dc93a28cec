package org.commonwatt.market.auctions.trading;

import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.ClearedAuction;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Shows the auction of a period as a caller may see it: its result once it has cleared, and until then its orders. */
@Component
class Auctions {
    private final PlacedOrders orders;
    private final MarketRepository markets;
    private final Results results;
    private final MeteringClient metering;
    private final Clock clock;

    Auctions(PlacedOrders orders, MarketRepository markets, Results results, MeteringClient metering, Clock clock) {
        this.orders = orders;
        this.markets = markets;
        this.results = results;
        this.metering = metering;
        this.clock = clock;
    }

    Auction read(Caller caller, Community community, SettlementPeriod period, @Nullable Integer replay) {
        Instant gate = markets.of(community).gateOf(period);
        Predicate<Auction.AuctionOrder> visible = visibleTo(caller, community, period);
        ClearedAuction cleared = results.auction(community, period, replay).orElse(null);
        if (cleared != null) {
            return new Auction(
                    period.start(),
                    period.end(),
                    Auction.State.CLEARED,
                    gate,
                    cleared.clearedAt(),
                    cleared.replay() == Publication.LIVE ? null : cleared.replay(),
                    cleared.price(),
                    OrderOutcome.traded(cleared.orders()),
                    cleared.curtailed(),
                    cleared.orders().stream()
                            .map(Auction.AuctionOrder::of)
                            .filter(visible)
                            .toList());
        }
        if (replay != null && replay != Publication.LIVE) {
            throw new ProblemException(
                    ProblemCode.AUCTION_NOT_FOUND,
                    Message.of("auctions.not-in-replay")
                            .with("start", period.start())
                            .with("replay", replay));
        }
        return new Auction(
                period.start(),
                period.end(),
                clock.instant().isBefore(gate) ? Auction.State.OPEN : Auction.State.CLOSED,
                gate,
                null,
                null,
                null,
                Energy.ZERO,
                Energy.ZERO,
                orders.between(community, period.start(), period.end()).getOrDefault(period.start(), List.of()).stream()
                        .map(Auction.AuctionOrder::waiting)
                        .filter(visible)
                        .toList());
    }

    private Predicate<Auction.AuctionOrder> visibleTo(Caller caller, Community community, SettlementPeriod period) {
        if (caller.seesAll()) {
            return order -> true;
        }
        Set<String> own = new HashSet<>();
        for (Roster.Meter meter : metering.roster(community).meters()) {
            if (caller.holds(meter, period.start())) {
                own.add(meter.id());
            }
        }
        return order -> own.contains(order.meterId());
    }
}
