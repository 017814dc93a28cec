package org.commonwatt.market.core.clearing;

import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.Order;
import org.jspecify.annotations.Nullable;

/**
 * What became of an order: traded with neighbours, given up for the network, and the rest left to the supplier.
 *
 * @param ownPrice of what was filled, where that is not the auction's price
 */
public record OrderOutcome(
        Order order,
        Energy filled,
        Energy curtailed,
        Reason reason,
        @Nullable Price ownPrice) {

    /** Why an order was not filled whole, if it was not. */
    public enum Reason {
        FILLED('F'),
        /** The network could not carry all of it. */
        NETWORK('N'),
        /** It was at the margin, or others had a fair claim to the same energy. */
        SHARED('S'),
        /** Nobody on the other side was left at its price. */
        PRICE('P'),
        /** Nobody was on the other side. */
        NO_COUNTERPARTY('C'),
        /** It was for further demand, and what was not bought is not used. */
        LAPSED('L'),
        /** Its meter had left the community by the gate. */
        NOT_A_MEMBER('M');

        private final char letter;

        Reason(char letter) {
            this.letter = letter;
        }

        /** How it is stored. */
        public char letter() {
            return letter;
        }

        public static Reason of(char letter) {
            return Stream.of(values())
                    .filter(reason -> reason.letter == letter)
                    .findAny()
                    .orElseThrow();
        }
    }

    static OrderOutcome of(
            Order order, Energy filled, Energy curtailed, boolean hasCounterparty, @Nullable Price ownPrice) {
        Reason reason;
        if (filled.equals(order.energy())) {
            reason = Reason.FILLED;
        } else if (order.optional()) {
            reason = Reason.LAPSED;
        } else if (!curtailed.isZero()) {
            reason = Reason.NETWORK;
        } else {
            reason = !filled.isZero() ? Reason.SHARED : hasCounterparty ? Reason.PRICE : Reason.NO_COUNTERPARTY;
        }
        return new OrderOutcome(order, filled, curtailed, reason, filled.isZero() ? null : ownPrice);
    }

    public Energy toGrid() {
        return reason == Reason.LAPSED
                ? Energy.ZERO
                : order.energy().minus(filled).minus(curtailed);
    }

    /** The local trade of an auction, counted once. */
    public static Energy traded(List<OrderOutcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.order().side() == Side.BUY)
                .map(OrderOutcome::filled)
                .reduce(Energy.ZERO, Energy::plus);
    }

    /** What the orders leave the community to import, in milliwatt-hours. */
    public static long net(List<OrderOutcome> outcomes) {
        return outcomes.stream()
                .mapToLong(outcome -> (outcome.order().side() == Side.BUY ? 1 : -1)
                        * outcome.toGrid().milliwattHours())
                .sum();
    }
}
