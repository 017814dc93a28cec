package org.commonwatt.market.core.clearing;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.AuctionDesign;
import org.commonwatt.market.core.auction.BookEntry;
import org.commonwatt.market.core.auction.Clearing;
import org.commonwatt.market.core.auction.Order;
import org.jspecify.annotations.Nullable;

/** The participants' orders, cleared on what the network has left of them. */
record Book(@Nullable Price price, List<OrderOutcome> outcomes) {

    /** Each optional order enters with what is {@code allowed} of it. */
    static Book clear(AuctionDesign design, List<Participant> participants, Function<Order, Energy> allowed) {
        List<Order> orders = new ArrayList<>();
        List<BookEntry> entries = new ArrayList<>();
        Set<Side> sides = EnumSet.noneOf(Side.class);
        for (Participant participant : participants) {
            Map<String, Energy> cuts = participant.cuts(allowed);
            for (Order order : participant.orders()) {
                Energy left = (order.optional() ? allowed.apply(order) : order.energy())
                        .minus(cuts.getOrDefault(order.id(), Energy.ZERO));
                orders.add(order);
                entries.add(new BookEntry(order.withEnergy(left), participant.grid()));
                if (!left.isZero()) {
                    sides.add(order.side());
                }
            }
        }
        Clearing clearing = design.clear(entries);
        List<Price> ownPrices = clearing.ownPrices();
        return new Book(
                clearing.price(),
                IntStream.range(0, orders.size())
                        .mapToObj(i -> OrderOutcome.of(
                                orders.get(i),
                                clearing.filled().get(i),
                                orders.get(i).optional()
                                        ? Energy.ZERO
                                        : orders.get(i)
                                                .energy()
                                                .minus(entries.get(i).order().energy()),
                                sides.size() == 2,
                                ownPrices == null ? null : ownPrices.get(i)))
                        .toList());
    }

    /** By id, where anything was bought. */
    Map<String, Energy> optionalPurchases() {
        return outcomes.stream()
                .filter(outcome ->
                        outcome.order().optional() && !outcome.filled().isZero())
                .collect(toMap(outcome -> outcome.order().id(), OrderOutcome::filled));
    }
}
