package org.commonwatt.market.check;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** How a network is checked. */
public record NetworkSettings(
        @Schema(description = "At each customer's own phase. 90% of the load's nominal voltage unless given.") @Nullable
        Double minVolts,

        @Schema(description = "110% of the load's nominal voltage unless given.") @Nullable
        Double maxVolts,

        @Schema(description = "The model's own unless given.") @Nullable
        Double sourceVoltagePu,

        @Schema(description = "Lagging, of a connection that imports. Export is at unity.")
        double importPowerFactor,

        Curtailment curtailment) {

    public static final NetworkSettings DEFAULTS = new NetworkSettings(null, null, null, 0.95, Curtailment.LEAST_COST);
}
