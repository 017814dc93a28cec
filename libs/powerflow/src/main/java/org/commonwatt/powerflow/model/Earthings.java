package org.commonwatt.powerflow.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * A level with no earthed star point cannot carry a current to earth. Where all its loads to earth are balanced there is none, so earthing it changes nothing, but keeps
 * rounding errors from growing.
 */
public final class Earthings {
    private Earthings() {}

    /** {@code earthed} are the buses at which a source or a winding is. */
    public static Network added(Network network, Set<String> earthed, Consumer<String> warnings) {
        Partition<String> levels = network.joinedWithout(Transformer.class::isInstance);
        Set<String> settled = earthed.stream().map(levels::groupOf).collect(toSet());
        Map<String, List<Load>> floating = network.loads().stream()
                .filter(load -> load.ports().get(0).to().isEarth() && !settled.contains(levels.groupOf(load.bus())))
                .collect(groupingBy(load -> levels.groupOf(load.bus())));
        List<Element> elements = new ArrayList<>(network.elements());
        for (Transformer transformer : network.all(Transformer.class)) {
            for (Transformer.Winding side : List.of(transformer.primary(), transformer.secondary())) {
                List<Load> loads = floating.get(levels.groupOf(side.bus()));
                if (loads != null && side.coils().size() == 3 && loads.stream().allMatch(Earthings::isBalanced)) {
                    elements.add(earthing(transformer, side));
                    warnings.accept("Bus " + side.bus()
                            + " has no earthed star point. Its loads are balanced, so it is solved as if it had.");
                } else if (loads != null) {
                    warnings.accept("Bus " + side.bus()
                            + " has no earthed star point, but feeds unbalanced loads to earth. Their current has no way back; check the vector group of "
                            + transformer.id() + ".");
                }
            }
        }
        return new Network(elements, network.loads());
    }

    private static boolean isBalanced(Load load) {
        return load.ports().size() == 3 && Set.copyOf(load.voltAmperes()).size() == 1;
    }

    private static Shunt earthing(Transformer transformer, Transformer.Winding side) {
        Complex siemens =
                transformer.perUnit().get(0, 0).times(transformer.ratedVoltAmperes() / Math.pow(side.coilVolts(), 2));
        return new Shunt(
                transformer.id(),
                new Admittance(
                        side.coils().stream()
                                .map(coil -> Port.toEarth(coil.from()))
                                .toList(),
                        ConductorMatrix.fromSequence(3, Complex.ZERO, siemens)));
    }
}
