package org.commonwatt.market.core.check;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.solver.Gauge;
import org.jspecify.annotations.Nullable;

/** One element of a network in one snapshot. What does not apply to its kind is null. */
public record ElementState(
        Kind kind,
        String id,

        @Schema(description = "Its bus, or the two that it joins.")
        List<String> buses,

        @Schema(description = "By conductor: of a bus to earth, and of a load across each of its connections.")
        @Nullable
        Map<String, Double> volts,

        @Schema(description = "By conductor; of a transformer, in its secondary.") @Nullable
        Map<String, Double> amps,

        @Nullable Double ratedAmps,

        @Schema(description = "The highest current over the rating.") @Nullable
        Double loadingPercent,

        @Nullable Double unbalancePercent) {

    /** In the order in which they are listed. */
    public enum Kind {
        TRANSFORMER,
        LINE,
        LOAD,
        BUS
    }

    static List<ElementState> all(Snapshot snapshot, Limits limits) {
        Network network = snapshot.circuit().network();
        Map<Gauge.Kind, Map<String, List<Gauge>>> gauges = snapshot.circuit().gauges().stream()
                .collect(groupingBy(Gauge::kind, groupingBy(Gauge::element, LinkedHashMap::new, Collectors.toList())));
        BiFunction<Gauge.Kind, String, List<Gauge>> on =
                (kind, id) -> gauges.getOrDefault(kind, Map.of()).getOrDefault(id, List.of());
        List<ElementState> states = new ArrayList<>();
        network.all(Transformer.class)
                .forEach(transformer -> states.add(branch(
                        Kind.TRANSFORMER,
                        transformer.id(),
                        transformer.buses(),
                        on.apply(Gauge.Kind.TRANSFORMER_CURRENT, transformer.id()),
                        snapshot,
                        limits)));
        if (network.ratingOnly()) {
            return states;
        }
        network.all(Line.class)
                .forEach(line -> states.add(branch(
                        Kind.LINE,
                        line.id(),
                        line.buses(),
                        on.apply(Gauge.Kind.LINE_CURRENT, line.id()),
                        snapshot,
                        limits)));
        network.loads()
                .forEach(load -> states.add(new ElementState(
                        Kind.LOAD,
                        load.id(),
                        List.of(load.bus()),
                        read(on.apply(Gauge.Kind.CUSTOMER_VOLTAGE, load.id()), snapshot),
                        null,
                        null,
                        null,
                        null)));
        gauges.getOrDefault(Gauge.Kind.NODE_VOLTAGE, Map.of())
                .forEach((bus, nodes) -> states.add(new ElementState(
                        Kind.BUS,
                        bus,
                        List.of(bus),
                        read(nodes, snapshot),
                        null,
                        null,
                        null,
                        on.apply(Gauge.Kind.UNBALANCE, bus).stream()
                                .findAny()
                                .map(gauge -> 100 * snapshot.flow().read(gauge))
                                .orElse(null))));
        return states;
    }

    private static ElementState branch(
            Kind kind, String id, List<String> buses, List<Gauge> conductors, Snapshot snapshot, Limits limits) {
        Map<String, Double> amps = read(conductors, snapshot);
        Optional<Double> rating =
                conductors.stream().map(limits::rating).filter(Double::isFinite).findAny();
        return new ElementState(
                kind,
                id,
                buses,
                null,
                amps,
                rating.orElse(null),
                rating.map(rated -> 100 * Collections.max(amps.values()) / rated)
                        .orElse(null),
                null);
    }

    private static Map<String, Double> read(List<Gauge> gauges, Snapshot snapshot) {
        return gauges.stream()
                .collect(toMap(gauge -> gauge.conductor().name(), snapshot.flow()::read, Math::max, TreeMap::new));
    }
}
