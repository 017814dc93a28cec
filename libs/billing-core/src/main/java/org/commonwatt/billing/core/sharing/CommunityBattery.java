package org.commonwatt.billing.core.sharing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/** The community's own battery. */
public record CommunityBattery(
        @Schema(
                description =
                        "Required. The battery's size and limits. It charges from the plant's surplus and discharges into the members' need. Each run starts again from its `startingCharge`.")
        Battery model,

        @Schema(
                description =
                        "The battery's own meter. Bills then follow that meter, and the model decides only each member's part. Without it they follow the model, and the run warns of that.")
        @Nullable
        String meter,

        @Schema(
                description = "What the battery cost to buy. It is written off by age or by wear, whichever is more.",
                defaultValue = Generator.DEFAULT_COST)
        Money cost,

        @Schema(
                description = "The years over which age alone writes its cost off, from 1 to 100.",
                defaultValue = "" + Generator.DEFAULT_LIFE_YEARS)
        Integer lifeYears,

        @Schema(
                description =
                        "From its datasheet: how many cycles it lasts at each depth of discharge. Without it, only age counts.")
        List<CycleLife.CyclesAtDepth> cycleLife) {
    public CommunityBattery(
            @Nullable Battery model,
            @Nullable String meter,
            @Nullable Money cost,
            @Nullable Integer lifeYears,
            @Nullable List<CycleLife.CyclesAtDepth> cycleLife) {
        if (model == null || (cycleLife != null && cycleLife.stream().anyMatch(Objects::isNull))) {
            throw new Objection(Message.of("sharing.battery-incomplete"));
        }
        this.model = model;
        this.meter = meter;
        this.cost = Generator.checkedCost(cost);
        this.lifeYears = Generator.checkedLife(lifeYears);
        this.cycleLife = cycleLife == null ? List.of() : List.copyOf(cycleLife);
        CycleLife unused = new CycleLife(this.cycleLife);
    }

    double depreciation(double years, double wear) {
        return cost.amount().doubleValue() * CycleLife.depreciation(wear, years, lifeYears);
    }
}
