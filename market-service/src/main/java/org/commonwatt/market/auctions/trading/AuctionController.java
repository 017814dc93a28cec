package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auctions.results.ClearedAuction;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Auctions")
@RestController
@RequestMapping(Routes.COMMUNITY + "/auctions/{start}")
class AuctionController {
    record OrderInput(
            @NotNull @ValidId String meterId,
            @NotNull Side side,
            @NotNull Energy kwh,
            @NotNull Price price) {}

    private final OrderDesk desk;
    private final Gates gates;
    private final PlacedOrders orders;
    private final MarketRepository markets;
    private final Results results;
    private final MeteringClient metering;
    private final Clock clock;

    AuctionController(
            OrderDesk desk,
            Gates gates,
            PlacedOrders orders,
            MarketRepository markets,
            Results results,
            MeteringClient metering,
            Clock clock) {
        this.desk = desk;
        this.gates = gates;
        this.orders = orders;
        this.markets = markets;
        this.results = results;
        this.metering = metering;
        this.clock = clock;
    }

    @Operation(
            summary = "Place or replace an order",
            description =
                    "A meter's orders take the place of its standing order, and are its position in the network check.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes({ProblemCode.GATE_CLOSED, ProblemCode.TOO_MANY_ORDERS})
    @PutMapping("/orders/{order}")
    ResponseEntity<Auction.AuctionOrder> putOrder(
            Caller caller,
            Community community,
            @PathVariable Moment start,
            @PathVariable String order,
            @Valid @RequestBody OrderInput input) {
        if (input.kwh().isZero()) {
            throw ProblemException.invalidField("kwh", "must be at least 0.000001");
        }
        Order placed = new Order(order, input.meterId(), input.side(), input.kwh(), input.price());
        return new Stored<>(
                        Auction.AuctionOrder.waiting(placed),
                        desk.place(caller, community, period(community, start), placed))
                .toResponse();
    }

    @Operation(summary = "Cancel an order")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ProblemCodes(ProblemCode.GATE_CLOSED)
    @DeleteMapping("/orders/{order}")
    void cancelOrder(Caller caller, Community community, @PathVariable Moment start, @PathVariable String order) {
        desk.cancel(caller, community, period(community, start), order);
    }

    @Operation(
            summary = "Close the gate now",
            description = "An auction that has cleared already is returned as it is.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.PERIOD_ENDED)
    @PostMapping("/clearing")
    Auction clearAuction(Caller caller, Community community, @PathVariable Moment start) {
        gates.closeNow(community, period(community, start));
        return getAuction(caller, community, start, null);
    }

    @Operation(summary = "Read an auction")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.AUCTION_NOT_FOUND)
    @GetMapping
    Auction getAuction(
            Caller caller,
            Community community,
            @PathVariable Moment start,
            @Parameter(description = "Read this replay, or 0 for live, instead of the auction that stands.")
                    @RequestParam(required = false)
                    @Nullable
                    Integer replay) {
        SettlementPeriod period = period(community, start);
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
            throw ProblemException.notFound(ProblemCode.AUCTION_NOT_FOUND, period.start() + " of replay " + replay);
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

    private static SettlementPeriod period(Community community, Moment start) {
        return start.period("start", community.calendar());
    }
}
