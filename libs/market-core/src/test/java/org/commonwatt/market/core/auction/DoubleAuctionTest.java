package org.commonwatt.market.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleAuctionTest {
    private static final GridPrices GRID = new GridPrices(Price.of("0.10"), Price.of("0.05"));

    private static BookEntry entry(String id, Side side, String kwh, String price) {
        return new BookEntry(new Order(id, id.substring(0, 1), side, Energy.ofKwh(kwh), Price.of(price)), GRID);
    }

    private static Clearing clear(BookEntry... book) {
        return new DoubleAuction().clear(List.of(book));
    }

    private static Energy filled(List<BookEntry> book, Clearing clearing, Predicate<Order> which) {
        return IntStream.range(0, book.size())
                .filter(i -> which.test(book.get(i).order()))
                .mapToObj(clearing.filled()::get)
                .reduce(Energy.ZERO, Energy::plus);
    }

    private static void addBlocks(
            List<BookEntry> book, String peer, Side side, int blocks, IntFunction<Price> priceOfBlock) {
        IntStream.rangeClosed(1, blocks)
                .forEach(block -> book.add(entry(
                        peer + block, side, "0.25", priceOfBlock.apply(block).toString())));
    }

    /** The three computed cases of Herenčić's bid curves, in blocks of 0.5 kW over half an hour. The grid fills the rest. */
    @ParameterizedTest
    @CsvSource({"6,0.075,0.064583,1.25,0.5,0.75", "6,0.025,0.05,1.5,0.75,0.75", "2,0.075,0.10,0.5,0.25,0.25"})
    void meetsTheWorkedExamples(
            int sellerBlocks, BigDecimal topPrice, BigDecimal price, String sold, String boughtByB, String boughtByC) {
        List<BookEntry> book = new ArrayList<>();
        addBlocks(
                book,
                "A",
                Side.SELL,
                sellerBlocks,
                block ->
                        Price.quotient(topPrice.multiply(BigDecimal.valueOf(block)), BigDecimal.valueOf(sellerBlocks)));
        addBlocks(
                book, "B", Side.BUY, 4, block -> Price.quotient(BigDecimal.valueOf(4 - block), BigDecimal.valueOf(20)));
        addBlocks(
                book, "C", Side.BUY, 5, block -> Price.quotient(BigDecimal.valueOf(5 - block), BigDecimal.valueOf(30)));

        Clearing clearing = new DoubleAuction().clear(book);

        assertThat(clearing.price().perKwh()).isCloseTo(price, within(new BigDecimal("0.0000005")));
        assertThat(Stream.of("A", "B", "C")
                        .map(peer ->
                                filled(book, clearing, order -> order.meterId().equals(peer))))
                .containsExactly(Energy.ofKwh(sold), Energy.ofKwh(boughtByB), Energy.ofKwh(boughtByC));
    }

    @Test
    void tiedMarginalOrdersShareProRataAndSetThePrice() {
        Clearing clearing = clear(
                entry("a", Side.SELL, "1", "0.06"),
                entry("b", Side.BUY, "0.1", "0.09"),
                entry("c", Side.BUY, "0.4", "0.09"),
                entry("d", Side.BUY, "0.9", "0.09"));

        assertThat(clearing.filled())
                .extracting(Energy::milliwattHours)
                .containsExactly(1_000_000L, 71_429L, 285_714L, 642_857L);
        assertThat(clearing.price()).isEqualTo(Price.of("0.09"));
    }

    @Test
    void nobodyTradesLocallyAtAWorsePriceThanTheGridGives() {
        assertThat(clear(entry("a", Side.SELL, "1", "0.11"), entry("b", Side.BUY, "1", "0.50"))
                        .price())
                .isNull();
        assertThat(clear(entry("a", Side.SELL, "1", "0.07"), entry("b", Side.BUY, "1", "0.50"))
                        .price())
                .isEqualTo(GRID.importPrice());
    }

    @Test
    void aBookWithOneSideHasNoPrice() {
        assertThat(clear(entry("a", Side.BUY, "1", "0.09"))).isEqualTo(new Clearing(null, List.of(Energy.ZERO)));
    }

    @Property(seed = "4", tries = 300)
    void agreesWithMatchingOneUnitAtATimeWhateverTheOrderOfTheBook(@ForAll long seed) {
        var random = new Random(seed);
        List<BookEntry> book = new ArrayList<>();
        for (int i = random.nextInt(14); i > 0; i--) {
            var order = new Order(
                    "o" + i,
                    "m" + i,
                    random.nextBoolean() ? Side.BUY : Side.SELL,
                    new Energy(1 + random.nextInt(40)),
                    cents(random.nextInt(16) - 2));
            book.add(new BookEntry(order, new GridPrices(cents(8 + random.nextInt(4)), cents(random.nextInt(5)))));
        }
        List<Price> bids =
                units(book, Side.BUY).sorted(Comparator.reverseOrder()).toList();
        List<Price> asks = units(book, Side.SELL).sorted().toList();
        long volume = IntStream.range(0, Math.min(bids.size(), asks.size()))
                .filter(i -> bids.get(i).compareTo(asks.get(i)) >= 0)
                .count();

        Clearing clearing = new DoubleAuction().clear(book);

        for (Side side : Side.values()) {
            assertThat(filled(book, clearing, order -> order.side() == side)).isEqualTo(new Energy(volume));
        }
        for (int i = 0; i < book.size() && volume > 0; i++) {
            int gain = worst(book.get(i)).compareTo(clearing.price())
                    * (book.get(i).order().side() == Side.BUY ? 1 : -1);
            Energy ordered = book.get(i).order().energy();
            assertThat(clearing.filled().get(i))
                    .isBetween(gain > 0 ? ordered : Energy.ZERO, gain < 0 ? Energy.ZERO : ordered);
        }
        List<BookEntry> shuffled = new ArrayList<>(book);
        Collections.shuffle(shuffled, random);
        Clearing again = new DoubleAuction().clear(shuffled);
        assertThat(again.price()).isEqualTo(clearing.price());
        assertThat(book.stream().map(entry -> again.filled().get(shuffled.indexOf(entry))))
                .containsExactlyElementsOf(clearing.filled());
    }

    private static Price cents(int cents) {
        return new Price(BigDecimal.valueOf(cents, 2));
    }

    private static Price worst(BookEntry entry) {
        var both = List.of(entry.order().price(), entry.grid().on(entry.order().side()));
        return entry.order().side() == Side.BUY ? Collections.min(both) : Collections.max(both);
    }

    private static Stream<Price> units(List<BookEntry> book, Side side) {
        return book.stream()
                .filter(entry -> entry.order().side() == side)
                .flatMap(entry ->
                        Collections.nCopies((int) entry.order().energy().milliwattHours(), worst(entry)).stream());
    }
}
