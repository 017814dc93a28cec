package org.commonwatt.market.core.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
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

class DesignsTest {

    private static final List<AuctionDesign> DESIGNS = Stream.concat(
                    Stream.of(new DoubleAuction(), new MicroEnergyMarket()),
                    Stream.of(PeerToCommunity.Settlement.values()).<AuctionDesign>map(PeerToCommunity::new))
            .toList();

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    /** The sellers and then the buyers, who quote no price of their own. */
    private static List<BookEntry> book(GridPrices grid, String offers, String asks, String needs) {
        List<BookEntry> book = new ArrayList<>();
        for (String[] side : List.of(offers.split(" ", -1), needs.split(" ", -1))) {
            boolean sells = book.isEmpty();
            for (int i = 0; i < side.length; i++) {
                book.add(new BookEntry(
                        new Order(
                                "o" + book.size(),
                                "m" + book.size(),
                                sells ? Side.SELL : Side.BUY,
                                Energy.ofKwh(side[i]),
                                sells ? Price.of(asks.split(" ", -1)[i]) : grid.importPrice()),
                        grid));
            }
        }
        return book;
    }

    private static Price priceOf(Clearing clearing, int entry) {
        return clearing.ownPrices() == null
                ? clearing.price()
                : clearing.ownPrices().get(entry);
    }

    /** What each order earns or costs, with the rest at the supplier's price. */
    private static double[] totals(List<BookEntry> book, Clearing clearing) {
        return IntStream.range(0, book.size())
                .mapToDouble(i -> priceOf(clearing, i)
                        .times(clearing.filled().get(i))
                        .plus(book.get(i)
                                .grid()
                                .on(book.get(i).order().side())
                                .times(book.get(i)
                                        .order()
                                        .energy()
                                        .minus(clearing.filled().get(i))))
                        .amount()
                        .doubleValue())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"2,0.10,0.150 0.073 0.023 0.20", "3,0.15,0.225 0.150 0.075 0.45", "4,0.16,0.240 0.160 0.080 0.64"})
    void paladinsMicroEnergyMarket(String demand, String price, String totals) {
        var book = book(new GridPrices(Price.of("0.16"), Price.of("0.046")), "1.5 1 0.5", "0.09 0.10 0.15", demand);

        Clearing clearing = new MicroEnergyMarket().clear(book);

        assertThat(clearing.price()).isEqualTo(Price.of(price));
        assertThat(totals(book, clearing)).containsExactly(numbers(totals), within(1e-9));
    }

    @Test
    void anOfferBelowTheExportPriceIsRaisedToIt() {
        var book = book(new GridPrices(Price.of("0.16"), Price.of("0.046")), "2", "0.03", "1");

        assertThat(totals(book, new MicroEnergyMarket().clear(book))[0]).isCloseTo(0.092, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "UNIFORM,1 3 6,12.16,2 1 3 1 2.5 2.5,24.32 12.16 36.48 12.16 38.4 86.4",
        "PAY_AS_BID,1 3 6,12.16,2 1 3 1 2.5 2.5,6.4 8 43.2 9.6 32 80",
        "POOLED,1 3 6,12.16,2 1 3 1 2.5 2.5,6.4 8 43.2 12.16 36.48 72.96",
        "UNIFORM,0.5 1.5 2,7.2,2 1 1 0.5 1.5 2,14.4 7.2 7.2 3.6 10.8 14.4",
        "PAY_AS_BID,0.5 1.5 2,7.2,2 1 1 0.5 1.5 2,6.4 8 14.4 3.6 10.8 14.4",
        "POOLED,0.5 1.5 2,7.2,2 1 1 0.5 1.5 2,6.4 8 14.4 3.6 10.8 14.4"
    })
    void norbusPeerToCommunityMarket(
            PeerToCommunity.Settlement rule, String needs, String price, String filled, String totals) {
        var book = book(new GridPrices(Price.of("16"), Price.ZERO), "2 1 3", "3.2 8 14.4", needs);

        Clearing clearing = new PeerToCommunity(rule).clear(book);

        assertThat(clearing.price()).isEqualTo(Price.of(price));
        assertThat(clearing.filled().stream()
                        .mapToDouble(energy -> energy.kwh().doubleValue())
                        .toArray())
                .containsExactly(numbers(filled));
        assertThat(totals(book, clearing)).containsExactly(numbers(totals), within(1e-8));
    }

    private static List<BookEntry> randomBook(Random random) {
        return IntStream.range(0, random.nextInt(25))
                .mapToObj(i -> new BookEntry(
                        new Order(
                                "o" + i,
                                "m" + random.nextInt(12),
                                random.nextBoolean() ? Side.BUY : Side.SELL,
                                new Energy(random.nextInt(3_000_000)),
                                new Price(BigDecimal.valueOf(random.nextInt(35) - 3, 2))),
                        new GridPrices(
                                new Price(BigDecimal.valueOf(20 + random.nextInt(3), 2)),
                                new Price(BigDecimal.valueOf(random.nextInt(6), 2)))))
                .toList();
    }

    @Property(seed = "6", tries = 200)
    void everyDesignBalancesHarmsNoBuyerAndIgnoresTheOrderOfTheBook(@ForAll long seed) {
        var random = new Random(seed);
        List<BookEntry> book = randomBook(random);
        List<BookEntry> shuffled = new ArrayList<>(book);
        Collections.shuffle(shuffled, random);

        for (AuctionDesign design : DESIGNS) {
            Clearing clearing = design.clear(book);
            Clearing again = design.clear(shuffled);
            long energy = 0;
            double money = 0;
            for (int i = 0; i < book.size(); i++) {
                Energy filled = clearing.filled().get(i);
                int sign = book.get(i).order().side() == Side.BUY ? 1 : -1;
                assertThat(filled)
                        .isLessThanOrEqualTo(book.get(i).order().energy())
                        .isEqualTo(again.filled().get(shuffled.indexOf(book.get(i))));
                if (!filled.isZero()) {
                    energy += sign * filled.milliwattHours();
                    money += sign * priceOf(clearing, i).times(filled).amount().doubleValue();
                    assertThat(priceOf(clearing, i)).isEqualTo(priceOf(again, shuffled.indexOf(book.get(i))));
                    if (sign > 0 || !design.equals(new PeerToCommunity(null))) {
                        assertThat(sign
                                        * priceOf(clearing, i)
                                                .compareTo(book.get(i).limit()))
                                .isNotPositive();
                    }
                }
            }
            assertThat(energy).isZero();
            assertThat(money).isCloseTo(0, within(1e-7));
        }
    }

    @Property(seed = "7", tries = 100)
    void theMeritOrderReachesTheWelfareOfALinearProgramme(@ForAll long seed) {
        List<BookEntry> book = randomBook(new Random(seed));
        ToDoubleFunction<BookEntry> value = entry -> (entry.order().side() == Side.BUY ? 1 : -1)
                * entry.limit().perKwh().doubleValue();
        var model = MPModelProto.newBuilder().setMaximize(true);
        var balance = MPConstraintProto.newBuilder().setLowerBound(0).setUpperBound(0);
        for (BookEntry entry : book) {
            balance.addVarIndex(model.getVariableCount())
                    .addCoefficient(entry.order().side() == Side.BUY ? 1 : -1);
            model.addVariableBuilder()
                    .setLowerBound(0)
                    .setUpperBound(entry.order().energy().kwh().doubleValue())
                    .setObjectiveCoefficient(value.applyAsDouble(entry));
        }
        Loader.loadNativeLibraries();
        double optimum = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                        .setModel(model.addConstraint(balance))
                        .build())
                .getObjectiveValue();

        for (AuctionDesign design : DESIGNS.subList(0, 2)) {
            List<Energy> filled = design.clear(book).filled();
            assertThat(IntStream.range(0, book.size())
                            .mapToDouble(i -> value.applyAsDouble(book.get(i))
                                    * filled.get(i).kwh().doubleValue())
                            .sum())
                    .isCloseTo(optimum, within(1e-7));
        }
    }
}
