package org.commonwatt.powerflow.formats.opendss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Shunt;

/** Capacitors, reactors and earthings. Between two buses, one is a link. */
final class DssShunts {

    private DssShunts() {}

    /** A negative resistance leaves the star point as its bus has it. */
    static Optional<Element> earthing(String name, Node starPoint, double resistance, double reactance) {
        return resistance < 0 || starPoint.isEarth()
                ? Optional.empty()
                : Optional.of(new Shunt(
                        name,
                        Admittance.ofOhms(
                                List.of(Port.toEarth(starPoint)),
                                ConductorMatrix.diagonal(1, new Complex(resistance, reactance)))));
    }

    /** None if all its steps are off. */
    static Optional<Element> capacitor(DssObject object, Terminals terminals, double hertz) {
        if (object.last("cmatrix").isPresent()
                || Stream.of("r", "xl", "harm")
                        .flatMap(name -> object.last(name).stream())
                        .flatMapToDouble(given -> Arrays.stream(given.numbers()))
                        .anyMatch(value -> value != 0)) {
            throw new BadValueException("a capacitor with cmatrix, r, xl or harm is not supported");
        }
        boolean inMicrofarads = object.lastOf("kvar", "cuf").equals("cuf");
        double[] sizes = object.last("kvar", "cuf").map(Setting::numbers).orElse(new double[] {1200});
        double[] states = object.last("states").map(Setting::numbers).orElse(new double[0]);
        int steps = object.last("numsteps").map(count -> count.count(100)).orElse(sizes.length);
        // A size given before the number of steps is divided among them.
        double part = sizes.length == 1 && !inMicrofarads ? 1.0 / steps : 1;
        double on = IntStream.range(0, sizes.length == 0 ? 0 : steps)
                .filter(step -> step >= states.length || states[step] != 0)
                .mapToDouble(step -> part * sizes[Math.min(step, sizes.length - 1)])
                .sum();
        double siemens = inMicrofarads ? 2 * Math.PI * hertz * 1e-6 * on : siemens(object, on);
        return siemens == 0
                ? Optional.empty()
                : Optional.of(connect(
                        object, terminals, ConductorMatrix.diagonal(object.phases(), new Complex(0, -1 / siemens))));
    }

    static Element reactor(DssObject object, Terminals terminals, double hertz) {
        if (object.last("parallel").map(Setting::isYes).orElse(false)
                || object.last("z2")
                        .filter(z2 -> !z2.complex().equals(object.required("z1").complex()))
                        .isPresent()) {
            throw new BadValueException("a reactor with parallel=yes, or with z2 unlike z1, is not supported");
        }
        int phases = object.last("phases").map(count -> count.count(4)).orElse(3);
        double resistance = object.number("r", 0);
        ConductorMatrix ohms = switch (object.lastOf("kvar", "x", "z", "lmh", "rmatrix", "xmatrix", "z1", "z0")) {
            case "x" -> ConductorMatrix.diagonal(phases, new Complex(resistance, object.number("x", 0)));
            case "z" -> ConductorMatrix.diagonal(phases, object.required("z").complex());
            case "lmh" ->
                ConductorMatrix.diagonal(
                        phases, new Complex(resistance, 2e-3 * Math.PI * hertz * object.number("lmh", 0)));
            case "rmatrix", "xmatrix" ->
                object.required("rmatrix")
                        .matrix(phases)
                        .plus(object.required("xmatrix").matrix(phases).times(new Complex(0, 1)));
            case "z1", "z0" ->
                ConductorMatrix.fromSequence(
                        phases,
                        object.required("z1").complex(),
                        object.last("z0").orElse(object.required("z1")).complex());
            default ->
                ConductorMatrix.diagonal(
                        phases, new Complex(resistance, 1 / siemens(object, object.positive("kvar", 100))));
        };
        if (object.number("rp", 0) > 0) {
            ohms = ohms.inverse()
                    .plus(ConductorMatrix.diagonal(phases, new Complex(1 / object.number("rp", 0), 0)))
                    .inverse();
        }
        return connect(object, terminals, ohms);
    }

    /** Of each phase, for so many kvar in all at the rated voltage. */
    private static double siemens(DssObject object, double kvar) {
        return 1e3
                * kvar
                / object.phases()
                / Math.pow(Terminals.portVolts(object.positive("kv", 12.47), object.phases(), object.isDelta()), 2);
    }

    private static Element connect(DssObject object, Terminals terminals, ConductorMatrix ohms) {
        int phases = ohms.size();
        Setting first = object.required("bus1");
        if (object.isDelta()) {
            return new Shunt(object.name(), Admittance.ofOhms(terminals.ports(first, phases, true, 1), ohms));
        }
        List<Node> from = terminals.nodes(first, phases, phases);
        List<Node> to = object.last("bus2")
                .map(second -> terminals.nodes(second, phases, phases))
                .orElse(from.stream().map(node -> Port.toEarth(node).to()).toList());
        return to.stream()
                        .allMatch(node ->
                                node.isEarth() || node.bus().equals(from.get(0).bus()))
                ? new Shunt(object.name(), Admittance.ofOhms(Port.between(from, to), ohms))
                : Line.link(object.name(), from, to, ohms);
    }
}
