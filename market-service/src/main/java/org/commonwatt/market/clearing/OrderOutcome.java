package org.commonwatt.market.clearing;

import java.util.List;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auction.Order;

/** What became of an order: traded with neighbours, given up for the network, and the rest left to the supplier. */
public record OrderOutcome(Order order, Energy filled, Energy curtailed) {
    public Energy toGrid() {
        return order.energy().minus(filled).minus(curtailed);
    }

    /** The local trade of an auction, counted once. */
    public static Energy traded(List<OrderOutcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.order().side() == Side.BUY)
                .map(OrderOutcome::filled)
                .reduce(Energy.ZERO, Energy::plus);
    }
}
