package org.commonwatt.market.auctions.trading;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.security.Caller;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Takes and cancels orders. It shares the gate's lock, so an order that races the gate is in the book or refused. */
@Component
class OrderDesk {
    private static final int MAX_ORDERS_A_METER = 100;

    private final Changes changes;
    private final TransactionTemplate transactions;
    private final PlacedOrders orders;
    private final MarketRepository markets;
    private final Results results;
    private final MeteringClient metering;
    private final Locks locks;
    private final Clock clock;

    OrderDesk(
            Changes changes,
            TransactionTemplate transactions,
            PlacedOrders orders,
            MarketRepository markets,
            Results results,
            MeteringClient metering,
            Locks locks,
            Clock clock) {
        this.changes = changes;
        this.transactions = transactions;
        this.orders = orders;
        this.markets = markets;
        this.results = results;
        this.metering = metering;
        this.locks = locks;
        this.clock = clock;
    }

    Stored<Auction.AuctionOrder> place(Author author, Community community, Moment start, String id, OrderInput input) {
        return changes.make(author, community, () -> {
            if (input.kwh().isZero()) {
                throw ProblemException.invalidField("kwh", Message.of("auctions.empty-order"));
            }
            Order order = new Order(id, input.meterId(), input.side(), input.kwh(), input.price());
            SettlementPeriod period = start.period("start", community.calendar());
            Roster.Meter meter = metering.meter(community, order.meterId());
            checkHolder(author.caller(), meter, period);
            Predicate<String> ownMeters = ownMeters(author.caller(), community, period, id);
            return transactions.execute(transaction -> new Stored<>(
                    Auction.AuctionOrder.waiting(order), store(community, period, order, meter.capacity(), ownMeters)));
        });
    }

    void cancel(Author author, Community community, Moment start, String id) {
        changes.run(author, community, () -> {
            SettlementPeriod period = start.period("start", community.calendar());
            Predicate<String> ownMeters = ownMeters(author.caller(), community, period, id);
            transactions.executeWithoutResult(transaction -> {
                if (lockAndFind(community, period, id, ownMeters).isPresent()) {
                    checkOpen(community, period);
                    orders.remove(community, period, id);
                }
            });
        });
    }

    /** Returns whether the order is new. */
    private boolean store(
            Community community, SettlementPeriod period, Order order, Capacity capacity, Predicate<String> ownMeters) {
        Optional<Order> existing = lockAndFind(community, period, order.id(), ownMeters);
        if (existing.filter(order::equals).isPresent()) {
            return false;
        }
        checkOpen(community, period);
        locks.exclusive("orders of " + period.start() + " " + order.meterId(), community.id());
        orders.remove(community, period, order.id());
        List<Order> others = orders.ofMeter(community, period, order.meterId());
        checkCapacity(capacity, period, order, others);
        if (others.size() >= MAX_ORDERS_A_METER) {
            throw new ProblemException(
                    ProblemCode.TOO_MANY_ORDERS,
                    Message.of("auctions.too-many-orders").with("limit", MAX_ORDERS_A_METER));
        }
        orders.add(community, period, order, clock.instant());
        return existing.isEmpty();
    }

    /**
     * Tests whether the caller may change the orders of a meter. Metering is asked now about the meter that the order is
     * for, so that it is asked within the transaction only if another request changes that meanwhile.
     */
    private Predicate<String> ownMeters(Caller caller, Community community, SettlementPeriod period, String id) {
        if (caller.seesAll()) {
            return meterId -> true;
        }
        Predicate<String> holds = meterId -> caller.holds(metering.meter(community, meterId), period.start());
        Optional<String> present = orders.find(community, period, id).map(Order::meterId);
        boolean holdsPresent = present.filter(holds).isPresent();
        return meterId -> present.equals(Optional.of(meterId)) ? holdsPresent : holds.test(meterId);
    }

    private Optional<Order> lockAndFind(
            Community community, SettlementPeriod period, String id, Predicate<String> ownMeters) {
        locks.shared(Gates.LOCK, community.id());
        locks.exclusive("order " + period.start() + " " + id, community.id());
        Optional<Order> existing = orders.find(community, period, id);
        if (existing.isPresent() && !ownMeters.test(existing.get().meterId())) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN, Message.of("auctions.order-id-taken").with("id", id));
        }
        return existing;
    }

    /** A household learns only whether it holds the meter itself. */
    private static void checkHolder(Caller caller, Roster.Meter meter, SettlementPeriod period) {
        if (!caller.seesAll() && !caller.holds(meter, period.start())) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("auctions.another-households-meter")
                            .with("meter", meter.id())
                            .with("start", period.start()));
        }
        if (meter.holdingAt(period.start()) == null) {
            throw ProblemException.invalidField(
                    "meterId",
                    Message.of("auctions.meter-not-held")
                            .with("meter", meter.id())
                            .with("start", period.start()));
        }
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
                    Message.of("auctions.beyond-capacity")
                            .with("kwh", total)
                            .with("limitKw", capacity.limitKw(channel)));
        }
    }

    private void checkOpen(Community community, SettlementPeriod period) {
        if (!clock.instant().isBefore(markets.of(community).gateOf(period))
                || !results.cleared(community, period.start(), period.end(), null)
                        .isEmpty()) {
            throw new ProblemException(
                    ProblemCode.GATE_CLOSED, Message.of("auctions.gate-closed").with("start", period.start()));
        }
    }
}
