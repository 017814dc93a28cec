package org.commonwatt.market.results;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.commonwatt.kernel.Energy;
import org.jspecify.annotations.Nullable;

/** One network in one period. Voltages are at customers' own phases. */
record NetworkStatus(
        @Schema(description = "Null for a community with no network model.") @Nullable
        String networkId,

        Instant start,

        @Schema(
                description =
                        "USEF's colours: `green` no limit binds; `yellow` one did and the remedy holds; `orange` no remedy suffices.")
        Regime status,

        @Schema(description = "With the export limits kept.") @Nullable
        Double minVolts,

        @Nullable Double maxVolts,
        @Nullable Double unremediedMinVolts,
        @Nullable Double unremediedMaxVolts,
        Energy curtailedKwh,

        @Schema(description = "The load whose voltage is nearest to its limit, or furthest beyond it.") @Nullable
        String bindingElement,

        @Schema(description = "The connections that must feed in less than planned.")
        List<ExportLimit> exportLimits,

        @Schema(description = "Why the status is undetermined.") @Nullable
        String reason,

        @Schema(description = "Loads for which the model's own power stood in.")
        int assumedConnections,

        @Schema(description = "Meters whose connection is on none of the community's networks.")
        int unplacedMeters,

        @Schema(description = "The replay that it comes from; null if live.") @Nullable
        Integer replay) {

    record ExportLimit(String connection, BigDecimal kw) {}

    static NetworkStatus unchecked(Instant start) {
        return withoutCheck(null, start, Regime.UNCHECKED, null);
    }

    static NetworkStatus notCleared(String networkId, Instant start) {
        return withoutCheck(networkId, start, Regime.UNDETERMINED, "This period has not been cleared.");
    }

    private static NetworkStatus withoutCheck(
            @Nullable String networkId, Instant start, Regime status, @Nullable String reason) {
        return new NetworkStatus(
                networkId, start, status, null, null, null, null, Energy.ZERO, null, List.of(), reason, 0, 0, null);
    }
}
