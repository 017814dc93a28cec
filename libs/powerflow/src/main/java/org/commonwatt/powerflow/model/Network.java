package org.commonwatt.powerflow.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A radial or meshed network.
 *
 * @param ratingOnly whether nothing is known but a transformer's rating. Its one load then stands for every connection, and its voltages mean nothing
 */
public record Network(List<Element> elements, List<Load> loads, boolean ratingOnly) {

    public Network {
        elements = List.copyOf(elements);
        loads = List.copyOf(loads);
        Set<String> ids = new HashSet<>();
        for (Load load : loads) {
            if (!ids.add(key(load.id()))) {
                throw new InvalidNetworkException("Two loads are named " + load.id() + "; rename one.");
            }
        }
    }

    public Network(List<Element> elements, List<Load> loads) {
        this(elements, loads, false);
    }

    /** Names in a network match in any letter case. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public <T extends Element> List<T> all(Class<T> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /**
     * The same network as its operator holds it.
     *
     * @param sourcePerUnit of every source; the model's own if null
     * @param ratios {@link Transformer#withRatio of transformers}, by name in any letter case
     */
    public Network operated(@Nullable Double sourcePerUnit, Map<String, Double> ratios) {
        Map<String, Double> byKey = new HashMap<>();
        ratios.forEach((name, ratio) -> byKey.put(key(name), ratio));
        return new Network(
                elements.stream()
                        .map(element -> {
                            Double ratio = byKey.get(key(element.id()));
                            if (ratio != null && element instanceof Transformer transformer) {
                                return transformer.withRatio(ratio);
                            }
                            return sourcePerUnit != null && element instanceof Source source
                                    ? source.at(sourcePerUnit)
                                    : element;
                        })
                        .toList(),
                loads,
                ratingOnly);
    }

    /** Which buses are joined to which, leaving some elements out. */
    public Partition<String> joinedWithout(Predicate<Element> leftOut) {
        Partition<String> buses = new Partition<>();
        elements.stream()
                .filter(leftOut.negate())
                .forEach(element -> element.buses()
                        .forEach(bus -> buses.join(element.buses().get(0), bus)));
        return buses;
    }

    /** Whether a bus has a path to a source, leaving some elements out. */
    public Predicate<String> suppliedWithout(Predicate<Element> leftOut) {
        Partition<String> buses = joinedWithout(leftOut);
        Set<String> live = all(Source.class).stream()
                .filter(leftOut.negate())
                .map(source -> buses.groupOf(source.bus()))
                .collect(toSet());
        return bus -> live.contains(buses.groupOf(bus));
    }

    /** The numbers of the loads that only the line or transformer of this name supplies. */
    public Set<Integer> loadsBehind(String name) {
        Predicate<String> supplied = suppliedWithout(
                element -> !(element instanceof Source) && element.id().equalsIgnoreCase(name));
        return IntStream.range(0, loads.size())
                .filter(load -> !supplied.test(loads.get(load).bus()))
                .boxed()
                .collect(toSet());
    }

    /** The parts that nothing joins, each as a network of its own. */
    public List<Network> islands() {
        Partition<String> buses = joinedWithout(element -> false);
        Map<String, List<Load>> loadsOf = loads.stream().collect(groupingBy(load -> buses.groupOf(load.bus())));
        List<Network> islands = new ArrayList<>();
        elements.stream()
                .collect(groupingBy(
                        element -> buses.groupOf(element.buses().get(0)), LinkedHashMap::new, Collectors.toList()))
                .forEach((island, own) ->
                        islands.add(new Network(own, loadsOf.getOrDefault(island, List.of()), ratingOnly)));
        return islands;
    }
}
