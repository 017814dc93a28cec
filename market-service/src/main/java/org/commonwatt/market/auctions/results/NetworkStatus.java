package org.commonwatt.market.auctions.results;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.kernel.Energy;
import org.commonwatt.market.core.check.Condition;
import org.jspecify.annotations.Nullable;

/** One network in one period. Voltages are at customers' own phases, and all figures but the unremedied are with the limits and calls kept. */
public record NetworkStatus(
        @Schema(description = "Null for a community with no network model.") @Nullable
        String networkId,

        Instant start,

        @Schema(
                description =
                        "USEF's colours: `green` no limit binds; `yellow` one did and the remedy holds; `orange` no remedy suffices.")
        Regime status,

        @Schema(description = "Whether it is a forecast for a gate that has yet to close.")
        boolean provisional,

        @Schema(
                description =
                        "Each new calculation that changes a period's status has a higher one. 0 if there was none.")
        long revision,

        @Nullable Instant calculatedAt,

        @Schema(description = "When it ceases to apply: the end of the period, or for a forecast the next gate.")
        @Nullable
        Instant expiresAt,

        @Nullable Double minVolts,
        @Nullable Double maxVolts,

        @Schema(description = "The lowest voltage as planned, before any limit or call.") @Nullable
        Double unremediedMinVolts,

        @Schema(description = "The highest voltage as planned, before any limit or call.") @Nullable
        Double unremediedMaxVolts,

        @Schema(description = "Of any transformer or rated cable.") @Nullable
        Double maxLoadingPercent,

        @Nullable Double maxUnbalancePercent,
        @Nullable Double lossesKw,

        @Schema(description = "The export that the limits take away.")
        Energy curtailedKwh,

        @Schema(description = "The element of `nearestLimit`, where a limit binds.") @Nullable
        String bindingElement,

        Condition.@Nullable Nearest nearestLimit,

        @Schema(description = "How much more the members could draw in equal parts, by a linear estimate.") @Nullable
        BigDecimal importHeadroomKw,

        @Nullable BigDecimal exportHeadroomKw,
        List<ConnectionLimit> exportLimits,

        @Schema(description = "Only ever on the DSO's instruction.")
        List<ConnectionLimit> importLimits,

        List<ReserveCall> reserveCalls,

        @Schema(description = "Why the status is undetermined.") @Nullable
        String reason,

        @Schema(description = "Loads for which the non-member load stood in.")
        int assumedConnections,

        @Schema(description = "Meters whose connection is on none of the community's networks.")
        int unplacedMeters,

        @Schema(description = "The replay that it comes from; null if live.") @Nullable
        Integer replay) {

    private static final String NOT_CLEARED = Wording.ENGLISH.of(Message.of("auctions.period-not-cleared"));

    /** The most that a connection may feed in, or draw. */
    public record ConnectionLimit(String connection, BigDecimal kw) {}

    /** {@code kwh} is how much more the connection is to import; a discharge is negative. */
    public record ReserveCall(String connection, BigDecimal kwh) {}

    /** Where a status comes from. */
    public record Origin(
            boolean provisional,
            long revision,
            @Nullable Instant calculatedAt,
            @Nullable Instant expiresAt,
            @Nullable Integer replay) {}

    public static NetworkStatus of(Instant start, CheckRecord check, List<NetworkAction> actions, Origin origin) {
        return new NetworkStatus(
                check.networkId(),
                start,
                check.status(),
                origin.provisional(),
                origin.revision(),
                origin.calculatedAt(),
                origin.expiresAt(),
                check.minVolts(),
                check.maxVolts(),
                check.unremediedMinVolts(),
                check.unremediedMaxVolts(),
                check.maxLoadingPercent(),
                check.maxUnbalancePercent(),
                check.lossWatts() == null ? null : check.lossWatts() / 1e3,
                new Energy(actions.stream()
                        .filter(action -> action.kind() == NetworkAction.Kind.EXPORT_LIMIT)
                        .mapToLong(NetworkAction::changeMwh)
                        .sum()),
                check.nearest() == null || check.status() == Regime.GREEN
                        ? null
                        : check.nearest().element(),
                check.nearest(),
                check.importHeadroomWatts() == null ? null : BigDecimal.valueOf(check.importHeadroomWatts(), 3),
                check.exportHeadroomWatts() == null ? null : BigDecimal.valueOf(check.exportHeadroomWatts(), 3),
                limits(actions, NetworkAction.Kind.EXPORT_LIMIT),
                limits(actions, NetworkAction.Kind.IMPORT_LIMIT),
                actions.stream()
                        .filter(action -> action.kind().isCall())
                        .map(call -> new ReserveCall(
                                call.connection(),
                                BigDecimal.valueOf(call.changeMwh(), 6).stripTrailingZeros()))
                        .toList(),
                check.reason(),
                check.assumedConnections(),
                check.unplacedMeters(),
                origin.replay());
    }

    /** Of a network that was not checked, or else of a community that had none. */
    public static NetworkStatus withoutCheck(@Nullable String networkId, Instant start) {
        return of(
                start,
                new CheckRecord(
                        networkId,
                        networkId == null ? Regime.UNCHECKED : Regime.UNDETERMINED,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        networkId == null ? null : NOT_CLEARED,
                        0,
                        0),
                List.of(),
                new Origin(false, 0, null, null, null));
    }

    private static List<ConnectionLimit> limits(List<NetworkAction> actions, NetworkAction.Kind kind) {
        return actions.stream()
                .filter(action -> action.kind() == kind)
                .map(action -> new ConnectionLimit(action.connection(), BigDecimal.valueOf(action.limitWatts(), 3)))
                .distinct()
                .toList();
    }
}
