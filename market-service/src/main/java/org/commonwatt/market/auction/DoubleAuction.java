package org.commonwatt.market.auction;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;

/**
 * The uniform-price call auction of Herenčić (2022), with the grid as backstop.
 *
 * <p>Bids and asks match for as long as they cross, neighbours before the grid. Orders at the marginal price are filled
 * pro rata. The price is the midpoint of the last accepted bid and ask, clamped so that no order left out would have
 * wanted it.
 */
public final class DoubleAuction implements AuctionDesign {
    private record Ranked(int index, Order order, Price limit) {}

    /** Orders of equal rank, in order of id. */
    private static final class Level {
        private final List<Ranked> orders = new ArrayList<>();
        private long offered;
        private long accepted;

        Price limit() {
            return orders.get(0).limit();
        }

        Price price() {
            return orders.get(0).order().price();
        }

        long open() {
            return offered - accepted;
        }
    }

    @Override
    public Clearing clear(List<BookEntry> book) {
        List<Level> bids = levels(book, Side.BUY, Comparator.reverseOrder());
        List<Level> asks = levels(book, Side.SELL, Comparator.naturalOrder());
        match(bids, asks);
        List<Energy> filled = new ArrayList<>(Collections.nCopies(book.size(), Energy.ZERO));
        bids.forEach(level -> fill(level, filled));
        asks.forEach(level -> fill(level, filled));
        return new Clearing(bids.isEmpty() || bids.get(0).accepted == 0 ? null : price(bids, asks), filled);
    }

    private static List<Level> levels(List<BookEntry> book, Side side, Comparator<Price> bestFirst) {
        List<Ranked> ranked = new ArrayList<>();
        for (int i = 0; i < book.size(); i++) {
            Order order = book.get(i).order();
            if (order.side() == side && !order.energy().isZero()) {
                ranked.add(new Ranked(i, order, book.get(i).limit()));
            }
        }
        Comparator<Ranked> rank = comparing(Ranked::limit, bestFirst)
                .thenComparing(entry -> entry.order().price(), bestFirst);
        ranked.sort(rank.thenComparing(entry -> entry.order().id()));
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < ranked.size(); i++) {
            if (i == 0 || rank.compare(ranked.get(i - 1), ranked.get(i)) != 0) {
                levels.add(new Level());
            }
            Level level = levels.get(levels.size() - 1);
            level.orders.add(ranked.get(i));
            level.offered += ranked.get(i).order().energy().milliwattHours();
        }
        return levels;
    }

    private static void match(List<Level> bids, List<Level> asks) {
        int bid = 0;
        int ask = 0;
        while (bid < bids.size()
                && ask < asks.size()
                && bids.get(bid).limit().compareTo(asks.get(ask).limit()) >= 0) {
            long traded = Math.min(bids.get(bid).open(), asks.get(ask).open());
            bids.get(bid).accepted += traded;
            asks.get(ask).accepted += traded;
            bid += bids.get(bid).open() == 0 ? 1 : 0;
            ask += asks.get(ask).open() == 0 ? 1 : 0;
        }
    }

    private static void fill(Level level, List<Energy> filled) {
        if (level.accepted > 0) {
            long[] parts = Apportionment.split(
                    level.accepted,
                    level.orders.stream()
                            .mapToLong(entry -> entry.order().energy().milliwattHours())
                            .toArray());
            for (int i = 0; i < parts.length; i++) {
                filled.set(level.orders.get(i).index(), new Energy(parts[i]));
            }
        }
    }

    private static Price price(List<Level> bids, List<Level> asks) {
        Price lowestBid = accepted(bids).map(Level::price).reduce(Price::min).orElseThrow();
        Price highestAsk = accepted(asks).map(Level::price).reduce(Price::max).orElseThrow();
        Price floor = Stream.concat(accepted(asks), leftOut(bids))
                .map(Level::limit)
                .reduce(Price::max)
                .orElseThrow();
        Price ceiling = Stream.concat(accepted(bids), leftOut(asks))
                .map(Level::limit)
                .reduce(Price::min)
                .orElseThrow();
        return lowestBid.midpoint(highestAsk).max(floor).min(ceiling);
    }

    private static Stream<Level> accepted(List<Level> levels) {
        return levels.stream().filter(level -> level.accepted > 0);
    }

    /** A part-filled level is both accepted and left out, and so sets the price. */
    private static Stream<Level> leftOut(List<Level> levels) {
        return levels.stream().filter(level -> level.open() > 0);
    }
}
