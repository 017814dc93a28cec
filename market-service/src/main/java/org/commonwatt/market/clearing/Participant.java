package org.commonwatt.market.clearing;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auction.Order;
import org.commonwatt.market.check.Position;
import org.jspecify.annotations.Nullable;

/** A meter in one period: who holds it, what it has ordered, and where that leaves it. */
final class Participant {
    /** Export that earns nothing is still not to be thrown away. */
    private static final double LEAST_CURTAILMENT_COST = 0.001;

    private final String meterId;
    private final String connection;
    private final @Nullable GridPrices grid;
    private final List<Order> orders;
    private final OptionalLong net;
    private final boolean isMember;
    private long curtailed;
    private long shed;
    private long called;

    /**
     * A meter's own orders are its position, except that surplus which it does not offer flows all the same. Without any,
     * its standing order trades what is expected of it.
     *
     * @param certain whether what is expected was in fact metered, and so overrules the orders
     */
    Participant(
            String meterId,
            String connection,
            @Nullable GridPrices grid,
            List<Order> placed,
            OptionalLong expected,
            boolean certain) {
        this.meterId = meterId;
        this.connection = connection;
        this.grid = grid;
        this.isMember = true;
        long ordered = placed.stream().mapToLong(Order::signedEnergy).sum();
        this.net =
                placed.isEmpty() || (expected.isPresent() && (certain || expected.getAsLong() < Math.min(0, ordered)))
                        ? expected
                        : OptionalLong.of(ordered);
        this.orders = placed.isEmpty() ? standingOrders() : placed;
    }

    /** A meter that no member holds, but that is still on the network. */
    Participant(String meterId, String connection, OptionalLong expected) {
        this.meterId = meterId;
        this.connection = connection;
        this.grid = null;
        this.isMember = false;
        this.net = expected;
        this.orders = List.of();
    }

    String meterId() {
        return meterId;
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

    /** In milliwatt-hours, import positive. */
    OptionalLong net() {
        return net;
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

    /** On several networks, the strictest counts. */
    void cut(Side side, long milliwattHours) {
        if (side == Side.SELL) {
            curtailed = Math.max(curtailed, milliwattHours);
        } else {
            shed = Math.max(shed, milliwattHours);
        }
    }

    /** So much more import, from its reserve. */
    void call(long milliwattHours) {
        called += milliwattHours;
    }

    /**
     * Passes each order with the part of it that the network takes away. That falls first on flow that was not ordered, and then on the orders least likely to trade.
     * What a reserve adds is sold to the DSO, and makes no order.
     */
    void forEachOrder(BiConsumer<Order, Energy> action) {
        if (curtailed == 0 && shed == 0 && called == 0) {
            orders.forEach(order -> action.accept(order, Energy.ZERO));
            return;
        }
        long unordered =
                net.orElse(0) - orders.stream().mapToLong(Order::signedEnergy).sum();
        for (Side side : Side.values()) {
            int sign = side == Side.BUY ? 1 : -1;
            long taken = (side == Side.BUY ? shed : curtailed) + Math.max(0, -sign * called);
            Energy left = new Energy(Math.max(0, taken - Math.max(0, sign * unordered)));
            Comparator<Order> byPrice = comparing(Order::price);
            for (Order order : orders.stream()
                    .filter(one -> one.side() == side)
                    .sorted((side == Side.BUY ? byPrice : byPrice.reversed()).thenComparing(Order::id))
                    .toList()) {
                Energy cut = left.min(order.energy());
                left = left.minus(cut);
                action.accept(order, cut);
            }
        }
    }

    /** The default strategy: trade with a neighbour at any price that is no worse than the supplier's. */
    private List<Order> standingOrders() {
        if (grid == null || net.orElse(0) == 0) {
            return List.of();
        }
        Side side = net.getAsLong() > 0 ? Side.BUY : Side.SELL;
        return List.of(new Order(
                Order.standingId(meterId), meterId, side, new Energy(Math.abs(net.getAsLong())), grid.on(side)));
    }
}
