package org.commonwatt.market.core.auction;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.commonwatt.contracts.Names;
import org.commonwatt.kernel.Apportionment;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * The market of Norbu (2023). Sellers are taken cheapest first. Buyers share what they sell max-min fairly: each meter gets the same, or all that it needs if that is
 * less. The price is the mean cost of meeting all demand, the supplier's part included.
 */
@Schema(
        description =
                "Sellers are taken cheapest first, and buyers share what they sell: each meter gets the same, or all that it needs if that is less. The price is the mean cost of meeting all demand, the supplier's part included.")
public record PeerToCommunity(
        @Schema(
                description =
                        "Who pays what. With `uniform`, everyone trades at the auction's price. With `pay-as-bid`, sellers get what they asked and buyers pay the mean of that. With `pooled`, sellers get what they asked and each buyer's whole need comes to the auction's price.",
                defaultValue = PeerToCommunity.DEFAULT_SETTLEMENT)
        Settlement settlement)
        implements AuctionDesign {
    static final String DEFAULT_SETTLEMENT = "uniform";

    /** The thesis can be read in three ways. */
    public enum Settlement {
        /** Everyone trades at the price. A seller may get less than it asked. */
        UNIFORM,
        /** Sellers get what they asked, and buyers pay the mean of that. */
        PAY_AS_BID,
        /** Sellers get what they asked, and each buyer's whole need comes to the price, whatever part of it was local. */
        POOLED
    }

    public PeerToCommunity(@Nullable Settlement settlement) {
        this.settlement = requireNonNullElse(settlement, Names.parse(Settlement.class, DEFAULT_SETTLEMENT));
    }

    @Override
    public Clearing clear(List<BookEntry> book) {
        MeritOrder merit = new MeritOrder(book);
        List<Energy> filled = merit.filled();
        if (!merit.traded()) {
            return new Clearing(null, filled);
        }
        Price dearest = merit.marginal(Side.SELL);
        List<Integer> sellers = places(book, entry -> entry.order().side() == Side.SELL).stream()
                .filter(i -> !filled.get(i).isZero())
                .toList();
        List<Integer> buyers = places(
                book,
                entry -> entry.order().side() == Side.BUY
                        && !entry.order().energy().isZero()
                        && entry.limit().compareTo(dearest) >= 0);
        Energy volume = sellers.stream().map(filled::get).reduce(Energy.ZERO, Energy::plus);
        shareFairly(volume, buyers, book, filled);

        Money asked = Money.sum(sellers.stream().map(i -> book.get(i).limit().times(filled.get(i))));
        Money supplied = Money.sum(buyers.stream()
                .filter(i -> !filled.get(i).equals(book.get(i).order().energy()))
                .map(i -> book.get(i).limit().times(book.get(i).order().energy().minus(filled.get(i)))));
        Energy need = buyers.stream().map(i -> book.get(i).order().energy()).reduce(Energy.ZERO, Energy::plus);
        Price lowestLimit =
                buyers.stream().map(i -> book.get(i).limit()).reduce(Price::min).orElseThrow();
        Price price = Price.quotient(asked.plus(supplied).amount(), need.kwh()).min(lowestLimit);
        if (settlement == Settlement.UNIFORM) {
            return new Clearing(price, filled);
        }
        List<Price> own =
                new ArrayList<>(Collections.nCopies(book.size(), Price.quotient(asked.amount(), volume.kwh())));
        sellers.forEach(i -> own.set(i, book.get(i).limit()));
        if (settlement == Settlement.POOLED) {
            // The buyers' gain goes by need, which with one tariff brings each whole need to the price.
            List<Integer> served =
                    buyers.stream().filter(i -> !filled.get(i).isZero()).toList();
            Money gain = Money.sum(served.stream().map(i -> book.get(i).limit().times(filled.get(i))))
                    .minus(asked);
            Energy servedNeed =
                    served.stream().map(i -> book.get(i).order().energy()).reduce(Energy.ZERO, Energy::plus);
            served.forEach(i -> own.set(
                    i,
                    Price.nearest(
                            book.get(i)
                                    .limit()
                                    .times(filled.get(i))
                                    .amount()
                                    .multiply(servedNeed.kwh())
                                    .subtract(gain.times(
                                                    book.get(i).order().energy().kwh())
                                            .amount()),
                            filled.get(i).kwh().multiply(servedNeed.kwh()))));
        }
        return new Clearing(price, filled, own);
    }

    /** By meter, so that splitting a need into several orders gains nothing. */
    private static void shareFairly(Energy volume, List<Integer> buyers, List<BookEntry> book, List<Energy> filled) {
        record Buyer(String meterId, List<Integer> orders, long need) {}
        ToLongFunction<Integer> needOf = i -> book.get(i).order().energy().milliwattHours();
        List<Buyer> smallestFirst =
                buyers.stream().collect(groupingBy(i -> book.get(i).order().meterId())).entrySet().stream()
                        .map(meter -> new Buyer(
                                meter.getKey(),
                                meter.getValue(),
                                meter.getValue().stream().mapToLong(needOf).sum()))
                        .sorted((one, other) -> one.need() != other.need()
                                ? Long.compare(one.need(), other.need())
                                : one.meterId().compareTo(other.meterId()))
                        .toList();
        long left = volume.milliwattHours();
        for (int place = 0; place < smallestFirst.size(); place++) {
            Buyer buyer = smallestFirst.get(place);
            long given = Math.min(buyer.need(), left / (smallestFirst.size() - place));
            if (buyer.orders().size() == 1) {
                filled.set(buyer.orders().get(0), new Energy(given));
            } else {
                List<Integer> byId = buyer.orders().stream()
                        .sorted(comparing(i -> book.get(i).order().id()))
                        .toList();
                long[] parts = Apportionment.split(
                        given, byId.stream().mapToLong(needOf).toArray());
                IntStream.range(0, parts.length).forEach(i -> filled.set(byId.get(i), new Energy(parts[i])));
            }
            left -= given;
        }
    }

    private static List<Integer> places(List<BookEntry> book, Predicate<BookEntry> wanted) {
        return IntStream.range(0, book.size())
                .filter(i -> wanted.test(book.get(i)))
                .boxed()
                .toList();
    }
}
