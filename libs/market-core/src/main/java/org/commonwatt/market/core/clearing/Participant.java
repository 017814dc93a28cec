package org.commonwatt.market.core.clearing;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.check.Position;
import org.jspecify.annotations.Nullable;

/** A meter in one period: who holds it, what it has ordered, and where that leaves it. */
final class Participant {

    /** Export that earns nothing is still not to be thrown away. */
    private static final double LEAST_CURTAILMENT_COST = 0.001;

    private final Roster.Meter meter;
    private final String connection;
    private final @Nullable GridPrices grid;
    private final List<Order> orders;
    private final OptionalLong expected;
    private final OptionalLong firm;
    private final Outlook.Stores stores;
    private final boolean isMember;
    private long further;
    private long curtailed;
    private long shed;
    private long called;

    /**
     * A meter's own orders are its position, except that surplus which it does not offer flows all the same.
     *
     * @param certain whether what is expected was in fact metered, and so overrules the orders
     */
    Participant(
            Roster.Meter meter,
            String connection,
            @Nullable GridPrices grid,
            List<Order> orders,
            OptionalLong expected,
            Outlook.Stores stores,
            boolean certain) {
        this.meter = meter;
        this.connection = connection;
        this.grid = grid;
        this.orders = orders;
        this.expected = expected;
        this.stores = stores;
        isMember = true;
        long ordered = 0;
        for (Order order : orders) {
            ordered += order.optional() ? 0 : order.signedEnergy();
        }
        firm = orders.isEmpty() || (expected.isPresent() && (certain || expected.getAsLong() < Math.min(0, ordered)))
                ? expected
                : OptionalLong.of(ordered);
    }

    /** A meter that no member holds, but that is still on the network. */
    Participant(Roster.Meter meter, String connection, OptionalLong expected) {
        this.meter = meter;
        this.connection = connection;
        this.expected = expected;
        grid = null;
        orders = List.of();
        stores = Outlook.Stores.NONE;
        isMember = false;
        firm = expected;
    }

    String meterId() {
        return meter.id();
    }

    Capacity capacity() {
        return meter.capacity();
    }

    boolean isMember() {
        return isMember;
    }

    String connection() {
        return connection;
    }

    @Nullable
    GridPrices grid() {
        return grid;
    }

    Outlook.Stores stores() {
        return stores;
    }

    List<Order> orders() {
        return orders;
    }

    /** In milliwatt-hours, import positive, with the further demand that it may buy. */
    OptionalLong net() {
        return further == 0 ? firm : OptionalLong.of(firm.orElse(0) + further);
    }

    /** What a change in this direction is measured from: its position or its forecast, whichever shows less of it, since anyone can order what they never meant to do. */
    long baseline(long change) {
        return change > 0
                ? Math.max(net().orElse(0), expected.orElse(0))
                : Math.min(net().orElse(0), expected.orElse(0));
    }

    double curtailmentCost() {
        return !isMember
                ? Position.FIXED
                : Math.max(
                        LEAST_CURTAILMENT_COST,
                        grid == null ? 0 : grid.exportPrice().perKwh().doubleValue());
    }

    Energy curtailed() {
        return new Energy(curtailed);
    }

    boolean isRestrained() {
        return curtailed != 0 || shed != 0 || called != 0;
    }

    /** Forgets what the network asked, and takes so much of each optional order into its position. */
    void assume(Function<Order, Energy> bought) {
        curtailed = shed = called = further = 0;
        for (Order order : orders) {
            further += order.optional() ? bought.apply(order).milliwattHours() : 0;
        }
    }

    /** On several networks, the strictest counts. */
    void cut(Side side, long milliwattHours) {
        if (side == Side.SELL) {
            curtailed = Math.max(curtailed, milliwattHours);
        } else {
            shed = Math.max(shed, milliwattHours);
        }
    }

    /** So much more import, from its reserve or its batteries. */
    void call(long milliwattHours) {
        called += milliwattHours;
    }

    /**
     * What the network takes from each order, by id, where optional ones count only as far as they were bought. That falls first on flow that was not ordered, and
     * then on the orders least likely to trade. What a call adds makes no order.
     */
    Map<String, Energy> cuts(Function<Order, Energy> bought) {
        if (!isRestrained()) {
            return Map.of();
        }
        List<Order> standing = orders.stream()
                .map(order -> order.optional() ? order.withEnergy(bought.apply(order)) : order)
                .toList();
        long unordered = net().orElse(0)
                - standing.stream().mapToLong(Order::signedEnergy).sum();
        Map<String, Energy> cuts = new HashMap<>();
        for (Side side : Side.values()) {
            int sign = side == Side.BUY ? 1 : -1;
            long taken = (side == Side.BUY ? shed : curtailed) + Math.max(0, -sign * called);
            Energy left = new Energy(Math.max(0, taken - Math.max(0, sign * unordered)));
            Comparator<Order> byPrice = comparing(Order::price);
            for (Order order : standing.stream()
                    .filter(one -> one.side() == side)
                    .sorted((side == Side.BUY ? byPrice : byPrice.reversed()).thenComparing(Order::id))
                    .toList()) {
                cuts.put(order.id(), left.min(order.energy()));
                left = left.minus(left.min(order.energy()));
            }
        }
        return cuts;
    }
}
