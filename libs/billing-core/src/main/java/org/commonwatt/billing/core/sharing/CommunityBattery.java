package org.commonwatt.billing.core.sharing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/**
 * The community's own battery.
 *
 * @param meter if given, bills follow it, and the model decides only each member's part; otherwise they follow the model
 * @param cost its capital cost, written off by age or by wear, whichever is more
 * @param lifeYears 20 unless given
 * @param cycleLife from its datasheet; without it, only age counts
 */
public record CommunityBattery(
        Battery model, @Nullable String meter, Money cost, Integer lifeYears, List<CycleLife.CyclesAtDepth> cycleLife) {
    public CommunityBattery(
            @Nullable Battery model,
            @Nullable String meter,
            @Nullable Money cost,
            @Nullable Integer lifeYears,
            @Nullable List<CycleLife.CyclesAtDepth> cycleLife) {
        if (model == null || (cycleLife != null && cycleLife.stream().anyMatch(Objects::isNull))) {
            throw new IllegalArgumentException("model is required, and cycleLife may hold no null");
        }
        this.model = model;
        this.meter = meter;
        this.cost = requireNonNullElse(cost, Money.ZERO).asCost("cost");
        this.lifeYears = Generator.checkedLife(lifeYears);
        this.cycleLife = cycleLife == null ? List.of() : List.copyOf(cycleLife);
        CycleLife unused = new CycleLife(this.cycleLife);
    }

    double depreciation(double years, double wear) {
        return cost.amount().doubleValue() * CycleLife.depreciation(wear, years, lifeYears);
    }
}
