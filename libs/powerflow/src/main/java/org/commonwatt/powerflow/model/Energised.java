package org.commonwatt.powerflow.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is left of a model once its open switches have cut parts off. */
public final class Energised {

    private Energised() {}

    /** Leaves out, with a warning, the parts that have neither a source nor a load. One with a load stays, and is refused as an island. */
    public static Network part(Network network, Consumer<String> warnings) {
        Partition<String> buses = network.joinedWithout(element -> false);
        Set<String> used = Stream.concat(
                        network.all(Source.class).stream().map(Source::bus),
                        network.loads().stream().map(Load::bus))
                .map(buses::groupOf)
                .collect(toSet());
        Map<Boolean, List<Element>> kept = network.elements().stream()
                .collect(Collectors.partitioningBy(
                        element -> used.contains(buses.groupOf(element.buses().get(0)))));
        List<Element> dead = requireNonNull(kept.get(false));
        if (!dead.isEmpty()) {
            warnings.accept(dead.size()
                    + " elements that are switched off from every source, and supply no load, are left out; the first is "
                    + dead.get(0).id() + ".");
        }
        return new Network(requireNonNull(kept.get(true)), network.loads());
    }
}
