package org.commonwatt.market.core.bidding;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.assets.LevelisedCost;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** Sells at the levelised cost of its panels, and what has been through a battery at that plus its wear both ways (Paladin et al., 2021). */
@Schema(
        description =
                "Offers surplus at what a kWh from the member's solar panels costs over their life, plus the wear of a battery that it has been through. Bids at the supplier's import price.")
public record OfferAtCost(
        @Schema(
                description =
                        "What the panels cost and yield, for each kW of them. Without it, each of its fields takes its default.")
        LevelisedCost panels)
        implements Strategy {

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
