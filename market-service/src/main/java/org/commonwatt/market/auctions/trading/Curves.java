package org.commonwatt.market.auctions.trading;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.auctions.results.ClearedAuction;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.jspecify.annotations.Nullable;

/** An auction's book with no meter or order named. */
record Curves(
        Instant start,
        @Nullable Price price,
        Energy tradedKwh,
        @Schema(description = "Cheapest first.") List<CurveStep> supply,
        @Schema(description = "Dearest first.") List<CurveStep> demand) {
    /** All orders at one price together, and {@code kwh} with those before them. */
    record CurveStep(Price price, Energy kwh) {}

    static Curves of(Instant start, ClearedAuction auction) {
        return new Curves(
                start,
                auction.price(),
                OrderOutcome.traded(auction.orders()),
                curve(auction, Side.SELL, Comparator.naturalOrder()),
                curve(auction, Side.BUY, Comparator.reverseOrder()));
    }

    private static List<CurveStep> curve(ClearedAuction auction, Side side, Comparator<Price> order) {
        SortedMap<Price, Energy> byPrice = new TreeMap<>(order);
        auction.orders().stream()
                .filter(outcome -> outcome.order().side() == side
                        && outcome.reason() != OrderOutcome.Reason.NOT_A_MEMBER
                        && !outcome.curtailed().equals(outcome.order().energy()))
                .forEach(outcome -> byPrice.merge(
                        outcome.order().price(), outcome.order().energy().minus(outcome.curtailed()), Energy::plus));
        List<CurveStep> steps = new ArrayList<>();
        byPrice.forEach((price, energy) -> steps.add(new CurveStep(
                price,
                steps.isEmpty() ? energy : steps.get(steps.size() - 1).kwh().plus(energy))));
        return steps;
    }
}
