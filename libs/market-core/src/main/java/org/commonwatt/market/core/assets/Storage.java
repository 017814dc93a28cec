package org.commonwatt.market.core.assets;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/**
 * A battery, which with {@code driving} is a car's.
 *
 * @param communityOwned whether its rule serves the whole community rather than its own meter; false unless given
 * @param managed whether plans and the network's remedy may run it. If not, it keeps to the rule; true unless given
 * @param wearCost what plans count for each kWh in, and again for each kWh out; nothing unless given
 * @param cost of the battery, for its depreciation
 * @param lifeYears its life by the calendar; 20 unless given
 * @param cycleLife from its datasheet, in order of depth
 */
public record Storage(
        Battery battery,
        @Nullable Driving driving,
        Boolean communityOwned,
        Boolean managed,
        Price wearCost,
        @Nullable Money cost,
        Double lifeYears,
        List<CycleLife.CyclesAtDepth> cycleLife) {

    public Storage(
            @Nullable Battery battery,
            @Nullable Driving driving,
            @Nullable Boolean communityOwned,
            @Nullable Boolean managed,
            @Nullable Price wearCost,
            @Nullable Money cost,
            @Nullable Double lifeYears,
            @Nullable List<CycleLife.CyclesAtDepth> cycleLife) {
        if (battery == null) {
            throw new IllegalArgumentException("battery is required, with its capacityKwh");
        }

        this.battery = driving == null || driving.feedsBack()
                ? battery
                : new Battery(
                        battery.capacityKwh(),
                        battery.maxKw(),
                        0.0,
                        battery.efficiency(),
                        battery.minCharge(),
                        battery.maxCharge(),
                        battery.startingCharge());
        this.driving = driving;
        this.communityOwned = requireNonNullElse(communityOwned, false);
        this.managed = requireNonNullElse(managed, true);
        this.wearCost = requireNonNullElse(wearCost, Price.ZERO);
        Bounds.within("wearCost", this.wearCost.perKwh().doubleValue(), 0, 1000);
        this.cost = cost == null ? null : cost.asCost("cost");
        this.lifeYears = Bounds.within("lifeYears", requireNonNullElse(lifeYears, 20.0), 0.1, 100);
        this.cycleLife = CycleLife.checked(cycleLife);
    }
}
