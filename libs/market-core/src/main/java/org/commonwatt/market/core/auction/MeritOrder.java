package org.commonwatt.market.core.auction;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;

/** Bids, highest first, matched with asks, lowest first, for as long as they cross. Orders at the marginal price are filled pro rata. */
final class MeritOrder {

    /** Lower is better on both sides. */
    private record Ranked(int index, long limit, long price, long milliwattHours) implements Comparable<Ranked> {

        @Override
        public int compareTo(Ranked other) {
            return limit != other.limit ? Long.compare(limit, other.limit) : Long.compare(price, other.price);
        }
    }

    /** Orders of equal rank. */
    private static final class Level {
        private final List<Ranked> orders;
        private final long offered;
        private long accepted;

        Level(List<Ranked> orders, long offered) {
            this.orders = orders;
            this.offered = offered;
        }

        Ranked first() {
            return orders.get(0);
        }

        long open() {
            return offered - accepted;
        }
    }

    private final List<BookEntry> book;
    private final List<Level> bids;
    private final List<Level> asks;

    MeritOrder(List<BookEntry> book) {
        this.book = book;
        bids = levels(Side.BUY);
        asks = levels(Side.SELL);
        int bid = 0;
        int ask = 0;
        while (bid < bids.size()
                && ask < asks.size()
                && -bids.get(bid).first().limit() >= asks.get(ask).first().limit()) {
            long traded = Math.min(bids.get(bid).open(), asks.get(ask).open());
            bids.get(bid).accepted += traded;
            asks.get(ask).accepted += traded;
            bid += bids.get(bid).open() == 0 ? 1 : 0;
            ask += asks.get(ask).open() == 0 ? 1 : 0;
        }
    }

    boolean traded() {
        return !bids.isEmpty() && bids.get(0).accepted > 0;
    }

    /** For each entry of the book. */
    List<Energy> filled() {
        List<Energy> filled = new ArrayList<>(Collections.nCopies(book.size(), Energy.ZERO));
        for (List<Level> side : List.of(bids, asks)) {
            for (int i = 0; i < side.size() && side.get(i).accepted > 0; i++) {
                fill(side.get(i), filled);
            }
        }
        return filled;
    }

    /** The least that an accepted bid offered, or the most that an accepted ask asked, before the grid's prices limit them. There was a trade. */
    Price worstAccepted(Side side) {
        Ranked worst = accepted(side)
                .map(Level::first)
                .max(Comparator.comparingLong(Ranked::price))
                .orElseThrow();
        return book.get(worst.index()).order().price();
    }

    /** The limit of the last order of a side that was accepted. There was a trade. */
    Price marginal(Side side) {
        return limit(accepted(side).reduce((earlier, later) -> later).orElseThrow());
    }

    /** The lowest price at which no accepted ask loses and no bid that was left out would have bought. A part-filled order is both. */
    Price floor() {
        return firstLeftOut(bids).map(marginal(Side.SELL)::max).orElse(marginal(Side.SELL));
    }

    /** The highest such price for accepted bids and the asks that were left out. */
    Price ceiling() {
        return firstLeftOut(asks).map(marginal(Side.BUY)::min).orElse(marginal(Side.BUY));
    }

    private List<Level> levels(Side side) {
        int sign = side == Side.BUY ? -1 : 1;
        List<Ranked> ranked = new ArrayList<>();
        for (int i = 0; i < book.size(); i++) {
            Order order = book.get(i).order();
            if (order.side() == side && !order.energy().isZero()) {
                ranked.add(new Ranked(
                        i,
                        sign * book.get(i).limit().units(),
                        sign * order.price().units(),
                        order.energy().milliwattHours()));
            }
        }
        Collections.sort(ranked);
        List<Level> levels = new ArrayList<>();
        for (int first = 0, end = 0; first < ranked.size(); first = end) {
            long offered = 0;
            while (end < ranked.size() && ranked.get(end).compareTo(ranked.get(first)) == 0) {
                offered += ranked.get(end++).milliwattHours();
            }
            levels.add(new Level(ranked.subList(first, end), offered));
        }
        return levels;
    }

    private void fill(Level level, List<Energy> filled) {
        if (level.open() == 0) {
            level.orders.forEach(entry ->
                    filled.set(entry.index(), book.get(entry.index()).order().energy()));
            return;
        }
        List<Ranked> byId = level.orders.stream()
                .sorted(comparing(entry -> book.get(entry.index()).order().id()))
                .toList();
        long[] parts = Apportionment.split(
                level.accepted, byId.stream().mapToLong(Ranked::milliwattHours).toArray());
        for (int i = 0; i < parts.length; i++) {
            filled.set(byId.get(i).index(), new Energy(parts[i]));
        }
    }

    private Stream<Level> accepted(Side side) {
        return (side == Side.BUY ? bids : asks).stream().takeWhile(level -> level.accepted > 0);
    }

    private Optional<Price> firstLeftOut(List<Level> levels) {
        return levels.stream().filter(level -> level.open() > 0).findFirst().map(this::limit);
    }

    private Price limit(Level level) {
        return book.get(level.first().index()).limit();
    }
}
