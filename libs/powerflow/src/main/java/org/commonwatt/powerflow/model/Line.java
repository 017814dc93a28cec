package org.commonwatt.powerflow.model;

import java.util.List;

/**
 * A cable or overhead line of any number of conductors, as a pi section.
 *
 * @param to empty where that end is switched off, so that the line only draws its charging current
 * @param ohms series impedance of the whole length
 * @param shuntSiemens admittance to earth of the whole length
 * @param type the name of its cable or line code, if any
 * @param ratedAmperes of each conductor; infinite where the model gives none
 */
public record Line(
        String id,
        List<Node> from,
        List<Node> to,
        ConductorMatrix ohms,
        ConductorMatrix shuntSiemens,
        String type,
        double ratedAmperes)
        implements Element {

    public static final double UNRATED = Double.POSITIVE_INFINITY;

    private static final String LINK = "(link)";

    public Line(String id, List<Node> from, List<Node> to, ConductorMatrix ohms, ConductorMatrix shuntSiemens) {
        this(id, from, to, ohms, shuntSiemens, "", UNRATED);
    }

    /** What joins two buses but is no cable: a closed switch, or a series reactor. */
    public static Line link(String id, List<Node> from, List<Node> to, ConductorMatrix ohms) {
        return new Line(id, from, to, ohms, ConductorMatrix.diagonal(from.size(), Complex.ZERO), LINK, UNRATED);
    }

    public boolean isLink() {
        return type.equals(LINK);
    }

    /** The same line with one of its ends switched off. */
    public Line fedOnlyAt(List<Node> end) {
        return new Line(id, end, List.of(), ohms, shuntSiemens, type, ratedAmperes);
    }

    /** The first is the series admittance, unless one end is open. */
    @Override
    public List<Admittance> admittances() {
        ConductorMatrix half = shuntSiemens.times(0.5);
        if (to.isEmpty()) {
            ConductorMatrix farHalf = ConductorMatrix.diagonal(ohms.size(), Complex.ONE)
                    .plus(half.times(ohms))
                    .inverse()
                    .times(half);
            return List.of(new Admittance(toEarth(from), half.plus(farHalf)));
        }
        return List.of(
                Admittance.ofOhms(Port.between(from, to), ohms),
                new Admittance(toEarth(from), half),
                new Admittance(toEarth(to), half));
    }

    @Override
    public List<String> buses() {
        return to.isEmpty()
                ? List.of(from.get(0).bus())
                : List.of(from.get(0).bus(), to.get(0).bus());
    }

    private static List<Port> toEarth(List<Node> nodes) {
        return nodes.stream().map(Port::toEarth).toList();
    }
}
