package org.commonwatt.billing.core.sharing;

import java.util.Arrays;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.Price;

/**
 * A method that shares all surplus and need that coincide, pro rata, and differs from others only in the price.
 *
 * <p>With unequal tariffs it works from each side's mean price, weighted by energy. Nothing is shared in a period when export earns more than import costs.
 */
interface PriceRule extends Sharing {
    /** The rule of such a method: how it matches, and then this sentence on its price. */
    static Message ruleWith(Message price) {
        return Message.sentences(List.of(Message.of("bill.rule.matched-pro-rata"), price));
    }

    /** Supply and demand are above zero, and the rule {@link #applies}. */
    Price localPrice(Energy supply, Energy demand, GridPrices grid);

    default boolean applies(GridPrices grid) {
        return grid.importPrice().compareTo(grid.exportPrice()) >= 0;
    }

    @Override
    default List<Share> share(Positions positions) {
        long[] needs = positions.each(Position::imported);
        long[] surpluses = positions.each(Position::exported);
        Energy demand = new Energy(Arrays.stream(needs).sum());
        Energy supply = new Energy(Arrays.stream(surpluses).sum());
        if (demand.isZero() || supply.isZero()) {
            return List.of();
        }
        GridPrices grid = positions.meanPrices(needs, surpluses);
        if (!applies(grid)) {
            return List.of();
        }
        return Matching.proRata(
                needs,
                LineKind.COMMUNITY_IMPORT,
                surpluses,
                LineKind.COMMUNITY_EXPORT,
                localPrice(supply, demand, grid));
    }
}
