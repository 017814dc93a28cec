package org.commonwatt.market.auctions.trading;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Takes and cancels orders. It shares the gate's lock, so an order that races the gate is in the book or refused. */
@Component
@Transactional
class OrderDesk {
    private static final int MAX_ORDERS_A_METER = 100;

    private final PlacedOrders orders;
    private final MarketRepository markets;
    private final Results results;
    private final MeteringClient metering;
    private final Locks locks;
    private final Clock clock;

    OrderDesk(
            PlacedOrders orders,
            MarketRepository markets,
            Results results,
            MeteringClient metering,
            Locks locks,
            Clock clock) {
        this.orders = orders;
        this.markets = markets;
        this.results = results;
        this.metering = metering;
        this.locks = locks;
        this.clock = clock;
    }

    /** Returns whether the order is new. */
    boolean place(Caller caller, Community community, SettlementPeriod period, Order order) {
        Roster.Meter meter = metering.meter(community, order.meterId());
        if (!checkHolder(caller, meter, period)) {
            throw ProblemException.invalidField(
                    "meterId", "no member holds a meter '" + order.meterId() + "' at " + period.start());
        }
        Optional<Order> existing = lockAndFind(caller, community, period, order.id());
        if (existing.filter(order::equals).isPresent()) {
            return false;
        }
        checkOpen(community, period);
        locks.exclusive("orders of " + period.start() + " " + order.meterId(), community.id());
        orders.remove(community, period, order.id());
        List<Order> others = orders.ofMeter(community, period, order.meterId());
        checkCapacity(meter.capacity(), period, order, others);
        if (others.size() >= MAX_ORDERS_A_METER) {
            throw new ProblemException(
                    ProblemCode.TOO_MANY_ORDERS,
                    "A meter may have " + MAX_ORDERS_A_METER + " orders in one auction; cancel or replace one.");
        }
        orders.add(community, period, order, clock.instant());
        return existing.isEmpty();
    }

    void cancel(Caller caller, Community community, SettlementPeriod period, String id) {
        if (lockAndFind(caller, community, period, id).isPresent()) {
            checkOpen(community, period);
            orders.remove(community, period, id);
        }
    }

    private Optional<Order> lockAndFind(Caller caller, Community community, SettlementPeriod period, String id) {
        locks.shared(Gates.LOCK, community.id());
        locks.exclusive("order " + period.start() + " " + id, community.id());
        Optional<Order> existing = orders.find(community, period, id);
        if (existing.isPresent()
                && !caller.seesAll()
                && !caller.holds(metering.meter(community, existing.get().meterId()), period.start())) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN, "The order id '" + id + "' is in use by another household; choose another.");
        }
        return existing;
    }

    /** Returns whether anyone holds the meter; a household learns only whether it does itself. */
    private static boolean checkHolder(Caller caller, Roster.Meter meter, SettlementPeriod period) {
        if (!caller.seesAll() && !caller.holds(meter, period.start())) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    "Meter '" + meter.id() + "' is not this household's at " + period.start() + ".");
        }
        return meter.holdingAt(period.start()) != null;
    }

    private static void checkCapacity(Capacity capacity, SettlementPeriod period, Order order, List<Order> others) {
        Channel channel = order.side() == Side.BUY ? Channel.IMPORT : Channel.EXPORT;
        Energy total = others.stream()
                .filter(other -> other.side() == order.side())
                .map(Order::energy)
                .reduce(order.energy(), Energy::plus);
        if (!capacity.allows(channel, total.milliwattHours(), period.length().toSeconds())) {
            throw ProblemException.invalidField(
                    "kwh",
                    "the meter's orders would come to " + total + ", which is beyond its limit of "
                            + capacity.limitKw(channel).toPlainString() + " kW");
        }
    }

    private void checkOpen(Community community, SettlementPeriod period) {
        if (!clock.instant().isBefore(markets.of(community).gateOf(period))
                || !results.cleared(community, period.start(), period.end(), null)
                        .isEmpty()) {
            throw new ProblemException(
                    ProblemCode.GATE_CLOSED,
                    "The gate of the auction for " + period.start() + " has closed; choose a later period.");
        }
    }
}
