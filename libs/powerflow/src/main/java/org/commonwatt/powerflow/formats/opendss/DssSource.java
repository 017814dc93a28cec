package org.commonwatt.powerflow.formats.opendss;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Source;

/** A voltage source. Its impedance is given by whichever of the ways to give it was used last. */
final class DssSource {

    private DssSource() {}

    static Source read(DssObject object, Terminals terminals, Consumer<String> warnings) {
        if (object.phases() != 3
                || object.last("sequence")
                        .filter(order -> !order.word().startsWith("p"))
                        .isPresent()) {
            throw new BadValueException("only a three-phase source in positive sequence is supported");
        }
        double volts = 1e3 * object.positive("basekv", 115);
        List<Node> phases = terminals.nodes(object.last("bus1").orElse(new Setting("bus1", "SourceBus")), 3, 3);
        List<Port> ports = object.last("bus2")
                .map(starPoint -> Port.between(phases, terminals.nodes(starPoint, 3, 3)))
                .orElse(phases.stream().map(Port::toEarth).toList());
        if (ports.stream()
                .anyMatch(port -> !port.to().isEarth()
                        && !port.to().bus().equals(port.from().bus()))) {
            throw new BadValueException("a source between two buses is not supported");
        }
        Complex positive;
        Complex zero;
        String way =
                object.lastOf("mvasc3", "mvasc1", "isc3", "isc1", "r1", "x1", "r0", "x0", "z1", "z0", "puz1", "puz0");
        if (object.last("model").filter(model -> model.word().startsWith("i")).isPresent()) {
            positive = Source.STIFF_OHMS;
            zero = positive;
        } else if (way.startsWith("z") || way.startsWith("puz")) {
            String prefix = way.substring(0, way.length() - 1);
            double base = prefix.equals("z") ? 1 : volts * volts / (1e6 * object.positive("basemva", 100));
            positive = object.required(prefix + "1").complex().times(base);
            zero = object.last(prefix + "0")
                    .map(given -> given.complex().times(base))
                    .orElse(positive);
        } else if (way.length() == 2) {
            positive = new Complex(object.number("r1", 1.65), object.number("x1", 6.6));
            zero = new Complex(object.number("r0", 1.9), object.number("x0", 5.7));
        } else {
            positive = ShortCircuit.impedance(faultOhms(object, "3", volts, 2000), 1 / object.number("x1r1", 4));
            Optional<Complex> solved = ShortCircuit.zeroSequence(
                    positive, 3 * faultOhms(object, "1", volts, 2100), 1 / object.number("x0r0", 3));
            if (solved.isEmpty()) {
                warnings.accept(
                        "The source's single-phase fault level is impossibly high beside its three-phase one; its zero-sequence impedance is taken to be the positive.");
            }
            zero = solved.orElse(positive);
        }
        Complex least = Source.STIFF_OHMS.plus(zero.times(1e-8));
        return new Source(
                object.name(),
                ports,
                volts,
                object.positive("pu", 1),
                object.number("angle", 0),
                ConductorMatrix.fromSequence(
                        3, positive.abs() < least.abs() ? least : positive, zero.abs() < least.abs() ? least : zero));
    }

    /** The phase voltage over the current of a fault on so many phases. */
    private static double faultOhms(DssObject object, String phases, double volts, double usualMva) {
        return object.lastOf("isc" + phases, "mvasc" + phases).startsWith("isc")
                ? volts / Math.sqrt(3) / object.required("isc" + phases).positive()
                : volts * volts / (1e6 * object.positive("mvasc" + phases, usualMva));
    }
}
