package org.commonwatt.powerflow.formats;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Earthings;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Energised;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Shunt;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.model.VectorGroup;

/** Gathers a three-phase network that its file describes by sequence values, and whose buses the file refers to by keys. */
final class SequenceModel {

    static final double RADIANS_PER_SECOND = 2 * Math.PI * 50;

    /** A return conductor like the phases gives this ratio. */
    private static final double USUAL_Z0_OVER_Z1 = 4;

    /** {@code volts} is line to line. */
    record Bus(String name, double volts, boolean inService) {

        List<Node> phases() {
            return Node.of(name, Conductor.PHASES);
        }

        List<Port> wye() {
            return Port.wye(name, Conductor.PHASES, Conductor.EARTH);
        }
    }

    /** Where a branch ends, and whether it is switched on there. */
    record End(Bus bus, boolean closed) {

        boolean isLive() {
            return closed && bus.inService();
        }
    }

    private final Map<String, Bus> buses = new LinkedHashMap<>();
    private final List<Element> elements = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final Set<String> earthed = new HashSet<>();
    private final Consumer<String> warnings;
    private boolean anythingOff;

    SequenceModel(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void addBus(String key, Bus bus) {
        if (buses.put(key, bus) != null) {
            throw new BadValueException("an earlier bus is also " + BadValueException.quote(key));
        }
        anythingOff |= !bus.inService();
    }

    Bus bus(String key) {
        Bus bus = buses.get(key);
        if (bus == null) {
            throw new BadValueException("there is no bus " + BadValueException.quote(key));
        }
        return bus;
    }

    /** For a line whose file gives no zero sequence. */
    Complex assumedZeroSequence(Complex positive) {
        warnings.accept(
                "Some lines have no zero-sequence impedance; four times the positive is assumed. Only unbalanced results depend on it.");
        return positive.times(USUAL_Z0_OVER_Z1);
    }

    void addLine(
            String id, End from, End to, ConductorMatrix ohms, ConductorMatrix siemens, String type, double amperes) {
        requireOneLevel(from.bus(), to.bus());
        Line line = new Line(id, from.bus().phases(), to.bus().phases(), ohms, siemens, type, amperes);
        if (from.isLive() && to.isLive()) {
            elements.add(line);
            return;
        }
        anythingOff = true;
        if (from.isLive() || to.isLive()) {
            elements.add(line.fedOnlyAt(from.isLive() ? line.from() : line.to()));
        } else {
            warnings.accept(id + " is switched off at both ends, and left out.");
        }
    }

    void addSwitch(String id, End from, End to, Complex ohms) {
        if (from.isLive() && to.isLive()) {
            requireOneLevel(from.bus(), to.bus());
            elements.add(Line.link(id, from.bus().phases(), to.bus().phases(), ConductorMatrix.diagonal(3, ohms)));
        } else {
            anythingOff = true;
        }
    }

    /** Switched on at one side only, it draws its magnetising current there. */
    void addTransformer(Transformer transformer, VectorGroup group, Complex magnetising, End from, End to) {
        if (from.isLive() && to.isLive()) {
            elements.add(transformer);
            if (group.earthsSecondary()) {
                earthed.add(to.bus().name());
            }
            return;
        }
        anythingOff = true;
        if (from.isLive() || to.isLive()) {
            Transformer.Winding side = from.isLive() ? transformer.primary() : transformer.secondary();
            Complex siemens =
                    magnetising.times(transformer.ratedVoltAmperes() / 3 / Math.pow(side.coilVolts() * side.tap(), 2));
            addShunt(transformer.id(), (from.isLive() ? from : to).bus(), siemens, Complex.ZERO);
        } else {
            warnings.accept(transformer.id() + " is switched off at both ends, and left out.");
        }
    }

    void addSource(String id, Bus bus, double perUnit, double degrees, Complex positive, Complex zero) {
        if (bus.inService()) {
            elements.add(new Source(
                    id, bus.wye(), bus.volts(), perUnit, degrees, ConductorMatrix.fromSequence(3, positive, zero)));
            earthed.add(bus.name());
        }
    }

    void addShunt(String id, Bus bus, Complex positive, Complex zero) {
        if (bus.inService()) {
            elements.add(new Shunt(id, new Admittance(bus.wye(), ConductorMatrix.fromSequence(3, positive, zero))));
        }
    }

    /** {@code phases} has the power of each of three. Where some have none, it is connected only to the others. */
    void addLoad(String id, Bus bus, List<Complex> phases, boolean delta, Load.Response response, boolean generator) {
        if (!bus.inService()) {
            leaveOut(id);
            return;
        }
        List<Port> ports = delta ? Port.delta(bus.name(), Conductor.PHASES) : bus.wye();
        boolean idle = phases.stream().allMatch(power -> power.abs() == 0);
        List<Integer> used = IntStream.range(0, 3)
                .filter(i -> idle || phases.get(i).abs() > 0)
                .boxed()
                .toList();
        Load load = new Load(
                id,
                used.stream().map(ports::get).toList(),
                bus.volts() / (delta ? 1 : Math.sqrt(3)),
                used.stream().map(phases::get).toList(),
                response,
                false);
        loads.add(generator ? load.asGenerator() : load);
    }

    static List<Complex> balanced(double watts, double vars) {
        return Collections.nCopies(3, new Complex(watts / 3, vars / 3));
    }

    void leaveOut(String id) {
        anythingOff = true;
        warnings.accept(id + " is out of service, and left out.");
    }

    Network build() {
        Network whole = new Network(elements, loads);
        Network network = anythingOff ? Energised.part(whole, warnings) : whole;
        Set<String> reached = network.elements().stream()
                .flatMap(element -> element.buses().stream())
                .collect(toSet());
        buses.values().stream()
                .filter(bus -> bus.inService() && !reached.contains(bus.name()))
                .findFirst()
                .ifPresent(bus -> warnings.accept(
                        "Buses with nothing live on them are left out; the first is " + bus.name() + "."));
        return Earthings.added(network, earthed, warnings);
    }

    private static void requireOneLevel(Bus from, Bus to) {
        if (Math.abs(from.volts() / to.volts() - 1) > 0.15) {
            throw new BadValueException("it joins buses of " + from.volts() + " V and " + to.volts() + " V");
        }
    }
}
