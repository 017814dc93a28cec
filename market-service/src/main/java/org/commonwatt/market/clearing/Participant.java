package org.commonwatt.market.clearing;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auction.Order;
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
    private long curtailed;

    /** A meter's own orders are its position. Without any, its standing order trades what is expected of it. */
    Participant(
            String meterId, String connection, @Nullable GridPrices grid, List<Order> placed, OptionalLong expected) {
        this.meterId = meterId;
        this.connection = connection;
        this.grid = grid;
        this.net = placed.isEmpty()
                ? expected
                : OptionalLong.of(placed.stream().mapToLong(Order::signedEnergy).sum());
        this.orders = placed.isEmpty() ? standingOrders() : placed;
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

    long export() {
        return Math.max(0, -net.orElse(0));
    }

    double curtailmentCost() {
        return Math.max(
                LEAST_CURTAILMENT_COST,
                grid == null ? 0 : grid.exportPrice().perKwh().doubleValue());
    }

    Energy curtailed() {
        return new Energy(curtailed);
    }

    /** On several networks, the strictest counts. */
    void curtail(long milliwattHours) {
        curtailed = Math.max(curtailed, milliwattHours);
    }

    /** Passes each order with its part of the curtailment, which falls on the dearest offers first. */
    void forEachOrder(BiConsumer<Order, Energy> action) {
        Energy left = curtailed();
        for (Order order : orders.size() < 2
                ? orders
                : orders.stream()
                        .sorted(comparing(Order::price).reversed().thenComparing(Order::id))
                        .toList()) {
            Energy cut = order.side() == Side.SELL ? left.min(order.energy()) : Energy.ZERO;
            left = left.minus(cut);
            action.accept(order, cut);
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
