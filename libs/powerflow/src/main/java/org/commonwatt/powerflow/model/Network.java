package org.commonwatt.powerflow.model;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A radial or meshed network. */
public record Network(List<Element> elements, List<Load> loads) {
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

    /** Names in a network match in any letter case. */
    public static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    public <T extends Element> List<T> all(Class<T> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The same network with every source held at this voltage. */
    public Network withSourcePerUnit(double perUnit) {
        return new Network(
                elements.stream()
                        .map(element -> element instanceof Source source
                                ? new Source(source.id(), source.bus(), source.nominalVolts(), perUnit, source.ohms())
                                : element)
                        .toList(),
                loads);
    }
}
