package org.commonwatt.market.dso.delivery;

import static java.util.stream.Collectors.groupingBy;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.commonwatt.contracts.balancing.NetworkAction;
import org.commonwatt.kernel.Energy;
import org.commonwatt.market.core.check.Condition;
import org.commonwatt.market.core.check.Instruction;
import org.jspecify.annotations.Nullable;

/** One network in one period, by its readings. */
record Delivery(
        Instant start,

        @Schema(description = "Null if no connection has a reading, or the power flow gave no answer.") @Nullable
        Boolean withinLimits,

        @Nullable Double minVolts,
        @Nullable Double maxVolts,
        @Nullable Double maxLoadingPercent,
        @Nullable Double maxUnbalancePercent,
        Condition.@Nullable Nearest nearestLimit,
        @Nullable Double lossesKwh,

        @Schema(description = "The connections whose mean power was over the limit that the auction gave them.")
        List<Exceedance> exceeded,

        List<Response> reserves,

        @Schema(description = "Loads for which the non-member load stood in.")
        int assumedConnections) {

    /** Meters count in steps of a watt-hour, or of ten. */
    private static final double ALLOWANCE_WATT_HOURS = 10;

    record Exceedance(String connection, Instruction.Direction direction, BigDecimal limitKw, double meteredKw) {}

    record Response(
            String connection,
            Energy calledKwh,

            @Schema(description = "Null until the meter has a measured reading.") @Nullable
            Energy deliveredKwh) {}

    static Delivery of(Deliveries.Delivered delivered) {
        Optional<Condition> condition = delivered.observation().condition();
        double hours = delivered.period().length().toMinutes() / 60.0;
        return new Delivery(
                delivered.period().start(),
                condition.map(Condition::isWithinLimits).orElse(null),
                condition.map(Condition::minVolts).orElse(null),
                condition.map(Condition::maxVolts).orElse(null),
                condition.map(Condition::maxLoadingPercent).orElse(null),
                condition.map(Condition::maxUnbalancePercent).orElse(null),
                condition.map(Condition::nearest).orElse(null),
                condition
                        .map(Condition::lossWatts)
                        .map(watts -> watts * hours / 1e3)
                        .orElse(null),
                exceeded(delivered, hours),
                responses(delivered),
                delivered.observation().assumedConnections());
    }

    private static List<Exceedance> exceeded(Deliveries.Delivered delivered, double hours) {
        Map<String, Double> watts = new HashMap<>();
        delivered
                .observation()
                .connections()
                .forEach(metered -> watts.put(metered.place().connection(), metered.watts()));
        Set<Exceedance> exceeded = new LinkedHashSet<>();
        for (NetworkAction limit : delivered.actions()) {
            Instruction.Direction direction = limit.kind() == NetworkAction.Kind.IMPORT_LIMIT
                    ? Instruction.Direction.IMPORT
                    : Instruction.Direction.EXPORT;
            double flow = direction.sign() * watts.getOrDefault(limit.connection(), 0.0);
            if (!limit.kind().isCall() && (flow - limit.limitWatts()) * hours > ALLOWANCE_WATT_HOURS) {
                exceeded.add(new Exceedance(
                        limit.connection(),
                        direction,
                        BigDecimal.valueOf(limit.limitWatts(), 3),
                        Math.round(1e3 * flow) / 1e6));
            }
        }
        return List.copyOf(exceeded);
    }

    private static List<Response> responses(Deliveries.Delivered delivered) {
        List<Response> responses = new ArrayList<>();
        delivered.actions().stream()
                .filter(action -> action.kind() == NetworkAction.Kind.RESERVE)
                .collect(groupingBy(NetworkAction::meterId, TreeMap::new, Collectors.toList()))
                .forEach((meter, calls) -> {
                    OptionalLong reading = delivered.readings().apply(meter);
                    NetworkAction.verify(calls, reading.orElse(0))
                            .forEach(call -> responses.add(new Response(
                                    call.action().connection(),
                                    new Energy(Math.abs(call.action().changeMwh())),
                                    reading.isPresent() ? call.delivered() : null)));
                });
        return responses;
    }
}
