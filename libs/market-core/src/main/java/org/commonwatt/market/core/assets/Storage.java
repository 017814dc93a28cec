package org.commonwatt.market.core.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** A battery, which with {@code driving} is a car's. */
public record Storage(
        @Schema(description = "Its capacity, power and losses. Required.")
        Battery battery,

        @Schema(description = "Makes it a car, and says when that is away. Without it, the battery stays at home.")
        @Nullable
        Driving driving,

        @Schema(
                description =
                        "Whether, with no plan, it evens out the whole community's flow rather than that of its own meter.",
                defaultValue = "" + DEFAULT_COMMUNITY_OWNED)
        Boolean communityOwned,

        @Schema(
                description =
                        "Whether plans and the network's remedy may run it. If not, it always runs as under the control `rule`.",
                defaultValue = "" + DEFAULT_MANAGED)
        Boolean managed,

        @Schema(
                description = "What plans count for wear, for each kWh in and again for each kWh out.",
                defaultValue = DEFAULT_WEAR_COST)
        Price wearCost,

        @Schema(description = "What the battery cost. Without it, the report of its wear gives no depreciation.")
        @Nullable
        Money cost,

        @Schema(description = "Its life by the calendar, for its depreciation.", defaultValue = "" + DEFAULT_LIFE_YEARS)
        Double lifeYears,

        @Schema(
                description = "How many cycles it lasts at each depth of discharge, from its datasheet and in order of"
                        + " depth. Without it, the battery ages by the calendar alone.")
        List<CycleLife.CyclesAtDepth> cycleLife) {

    static final boolean DEFAULT_COMMUNITY_OWNED = false;
    static final boolean DEFAULT_MANAGED = true;
    static final double DEFAULT_LIFE_YEARS = 20;
    static final String DEFAULT_WEAR_COST = "0";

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
            throw new Objection(Message.of("dispatch.battery-required"));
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
        this.communityOwned = requireNonNullElse(communityOwned, DEFAULT_COMMUNITY_OWNED);
        this.managed = requireNonNullElse(managed, DEFAULT_MANAGED);
        this.wearCost = requireNonNullElse(wearCost, Price.of(DEFAULT_WEAR_COST));
        Bounds.within("wearCost", this.wearCost.perKwh().doubleValue(), 0, 1000);
        this.cost = cost == null ? null : cost.asCost("cost");
        this.lifeYears = Bounds.within("lifeYears", requireNonNullElse(lifeYears, DEFAULT_LIFE_YEARS), 0.1, 100);
        this.cycleLife = CycleLife.checked(cycleLife);
    }
}
