package org.commonwatt.market.core.bidding;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.assets.LevelisedCost;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** Sells at the levelised cost of its panels, and what has been through a battery at that plus its wear both ways (Paladin et al., 2021). */
public record OfferAtCost(LevelisedCost panels) implements Strategy {

    public OfferAtCost(@Nullable LevelisedCost panels) {
        this.panels = requireNonNullElse(panels, new LevelisedCost(null, null, null, null, null, null));
    }

    @Override
    public List<Block> offers(Expectation surplus) {
        Price cost = Price.approximately(Math.rint(panels.perKwh() * 1e5) / 1e5);
        return Stream.of(
                        new Block(surplus.energy().minus(surplus.stored()), cost, false),
                        new Block(
                                surplus.stored(), cost.plus(surplus.wearCost()).plus(surplus.wearCost()), false))
                .filter(block -> !block.energy().isZero())
                .toList();
    }
}
