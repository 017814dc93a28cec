package org.commonwatt.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.market.core.auction.AuctionDesign;
import org.commonwatt.market.core.auction.BookEntry;
import org.commonwatt.market.core.auction.DoubleAuction;
import org.commonwatt.market.core.auction.MicroEnergyMarket;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.auction.PeerToCommunity;

/** A book of 10,000 orders at prices of four decimals, cleared in memory: the median of 200 clearings after 300 more. */
final class AuctionBenchmark implements Benchmarks.Benchmark {

    @Override
    public void run(Setup setup, Report report) {
        Random random = new Random(1);
        GridPrices grid = new GridPrices(Price.of("0.2737"), Price.of("0.0563"));
        List<BookEntry> book = IntStream.range(0, 10_000)
                .mapToObj(i -> new BookEntry(
                        new Order(
                                "order-" + i,
                                "meter-" + i,
                                random.nextBoolean() ? Side.BUY : Side.SELL,
                                new Energy(random.nextLong(1, 3_000_000)),
                                new Price(BigDecimal.valueOf(random.nextInt(300, 3000), 4))),
                        grid))
                .toList();
        for (AuctionDesign design : List.of(new DoubleAuction(), new MicroEnergyMarket(), new PeerToCommunity(null))) {
            double[] millis = IntStream.range(0, 500)
                    .mapToDouble(round -> time(design, book))
                    .toArray();
            report.atMost(
                    "10,000 orders, by " + design.getClass().getSimpleName(),
                    Arrays.stream(millis).skip(300).sorted().toArray()[100],
                    5,
                    "ms");
        }
    }

    private static double time(AuctionDesign design, List<BookEntry> book) {
        long start = System.nanoTime();
        if (design.clear(book).price() == null) {
            throw new IllegalStateException(design + " traded nothing");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
