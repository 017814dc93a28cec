package org.commonwatt.market.core.bidding;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.commonwatt.assets.Bounds;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * The curves of Herenčić (2022). Offers rise in steps to a top price. Bids fall through the import price at the forecast need, and on to zero over some blocks of
 * further demand, which the member uses only if it is bought.
 */
@Schema(
        description =
                "Offers rise in steps to a top price. Bids fall in steps, through the supplier's import price at the forecast need, and on to zero over further demand that is used only if a neighbour meets it.")
public record ElasticCurves(
        @Schema(
                description =
                        "The size of each step, as mean power over the period, from 0.01 to 100. A large need or surplus gets larger steps.",
                defaultValue = "" + ElasticCurves.DEFAULT_BLOCK_KW)
        Double blockKw,

        @Schema(
                description = "How many steps of further demand are bid for at a price above zero, from 0 to 10.",
                defaultValue = "" + ElasticCurves.DEFAULT_FLEXIBILITY)
        Integer flexibility,

        @Schema(
                description =
                        "The price of the last step that is offered. Halfway between the supplier's import and export prices unless given.")
        @Nullable
        Price topPrice)
        implements Strategy {
    static final double DEFAULT_BLOCK_KW = 0.5;
    static final int DEFAULT_FLEXIBILITY = 1;

    /** A larger position gets larger blocks. */
    private static final int MAX_BLOCKS = 20;

    public ElasticCurves(@Nullable Double blockKw, @Nullable Integer flexibility, @Nullable Price topPrice) {
        this.blockKw = Bounds.within("blockKw", requireNonNullElse(blockKw, DEFAULT_BLOCK_KW), 0.01, 100);
        this.flexibility = (int)
                Bounds.within("flexibility", (double) requireNonNullElse(flexibility, DEFAULT_FLEXIBILITY), 0, 10);
        this.topPrice = topPrice;
    }

    @Override
    public List<Block> bids(Expectation need) {
        long block = block(need);
        long most = need.energy().milliwattHours() + (1 + flexibility) * block;
        Price reference = need.grid().importPrice();
        if (reference.compareTo(Price.ZERO) <= 0) {
            return need.whole(reference);
        }
        LongFunction<Price> priceAt = taken -> Price.nearest(
                reference.perKwh().multiply(BigDecimal.valueOf(most - taken)),
                BigDecimal.valueOf((1 + flexibility) * block));
        return Stream.concat(
                        steps(need, priceAt).stream(),
                        IntStream.rangeClosed(1, 1 + flexibility)
                                .mapToObj(further -> new Block(
                                        new Energy(block),
                                        priceAt.apply(need.energy().milliwattHours() + further * block),
                                        true)))
                .toList();
    }

    @Override
    public List<Block> offers(Expectation surplus) {
        Price top = requireNonNullElse(
                topPrice, surplus.grid().importPrice().midpoint(surplus.grid().exportPrice()));
        return steps(
                surplus,
                given -> Price.quotient(
                        top.perKwh().multiply(BigDecimal.valueOf(given)),
                        BigDecimal.valueOf(surplus.energy().milliwattHours())));
    }

    /** Each is priced at the energy up to its end. */
    private List<Block> steps(Expectation expected, LongFunction<Price> priceAt) {
        long all = expected.energy().milliwattHours();
        long step = Math.max(block(expected), (all + MAX_BLOCKS - 1) / MAX_BLOCKS);
        return LongStream.iterate(0, start -> start < all, start -> start + step)
                .mapToObj(start -> new Block(
                        new Energy(Math.min(step, all - start)), priceAt.apply(Math.min(all, start + step)), false))
                .toList();
    }

    private long block(Expectation expected) {
        return expected.period().energyAt(Math.round(1e3 * blockKw)).milliwattHours();
    }
}
