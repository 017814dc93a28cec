package org.commonwatt.powerflow.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.Transformer;

/** A circuit's gauges, where each is found in a solved vector, and the substitutions that fill that vector. */
final class Instruments {

    /** A bus that is further out of balance with no load at all lacks a phase. */
    private static final double NOT_THREE_PHASE = 0.25;

    /** The voltage of a source's node, and the current that it sends into the network. */
    record Supply(Reduction.Readout volts, Reduction.Readout amperes) {}

    private record Signal(int slot, long re, long im) {}

    final List<Gauge> gauges = new ArrayList<>();
    final List<Reduction.Readout> readouts = new ArrayList<>();

    /** For each gauge, the first that always reads the same. */
    final int[] sameAs;

    /** For each gauge of unbalance, the positive-sequence voltage that it is divided by. */
    final Map<Integer, Reduction.Readout> positiveSequence = new HashMap<>();

    final List<Supply> supplies = new ArrayList<>();

    /** Run in this order: the customers' voltages in each iteration, then what limits bind on, then every node if asked. */
    final Substitution customers;

    final Substitution branches;
    final Substitution nodes;
    final int slots;
    final int firstNode;

    Instruments(Network network, List<List<Admittance>> admittances, Topology topology, Reduction reduction) {
        for (Load load : network.loads()) {
            for (Port port : load.ports()) {
                add(
                        Gauge.Kind.CUSTOMER_VOLTAGE,
                        load.id(),
                        port.from().conductor(),
                        load.nominalVolts(),
                        reduction.voltage(port));
            }
        }
        customers = reduction.builder().build(slotsOf(readouts.stream()));
        for (int i = 0; i < admittances.size(); i++) {
            addCurrents(network.elements().get(i), admittances.get(i).get(0), reduction);
        }
        addUnbalance(network, topology, reduction);
        addSupplies(network, admittances, topology, reduction);
        branches = reduction
                .builder()
                .build(slotsOf(Stream.of(
                                readouts.stream(),
                                positiveSequence.values().stream(),
                                supplies.stream().flatMap(supply -> Stream.of(supply.volts(), supply.amperes())))
                        .flatMap(part -> part)));
        firstNode = gauges.size();
        for (Node node : topology.inFileOrder()) {
            Reduction.Readout volts = reduction.voltage(Port.toEarth(node));
            add(
                    Gauge.Kind.NODE_VOLTAGE,
                    node.bus(),
                    node.conductor(),
                    volts.noLoad().abs(),
                    volts);
        }
        nodes = reduction.builder().build(slotsOf(readouts.stream()));
        slots = reduction.builder().slots();
        sameAs = findRepeats();
    }

    private void addCurrents(Element element, Admittance admittance, Reduction reduction) {
        if (element instanceof Line line && !line.to().isEmpty()) {
            for (int i = 0; i < line.from().size(); i++) {
                Conductor conductor = (line.from().get(i).isEarth() ? line.to() : line.from())
                        .get(i)
                        .conductor();
                add(
                        Gauge.Kind.LINE_CURRENT,
                        line.id(),
                        conductor == Conductor.EARTH ? Conductor.N : conductor,
                        line.ratedAmperes(),
                        reduction.current(through(admittance, i, Complex.ONE, new LinkedHashMap<>())));
            }
        } else if (element instanceof Transformer transformer) {
            List<Port> coils = transformer.secondary().coils();
            for (int i = 0; i < coils.size(); i++) {
                add(
                        Gauge.Kind.TRANSFORMER_CURRENT,
                        transformer.id(),
                        coils.get(i).from().conductor(),
                        transformer.ratedAmperes(),
                        reduction.current(
                                through(admittance, coils.size() + i, new Complex(-1, 0), new LinkedHashMap<>())));
            }
        }
    }

    private void addUnbalance(Network network, Topology topology, Reduction reduction) {
        Set<String> buses = new LinkedHashSet<>();
        network.loads().forEach(load -> buses.add(load.bus()));
        for (Line line : network.all(Line.class)) {
            if (line.from().stream()
                            .filter(node -> Conductor.PHASES.contains(node.conductor()))
                            .count()
                    < 3) {
                buses.addAll(line.buses());
            }
        }
        for (String bus : buses) {
            if (topology.nodes(topology.numberOf(bus)).containsAll(Node.of(bus, Conductor.PHASES))) {
                // A model may have its phases in either order.
                int turn = reduction.withNoLoad(sequence(bus, 1)).abs()
                                > reduction.withNoLoad(sequence(bus, -1)).abs()
                        ? 1
                        : -1;
                Reduction.Readout positive = reduction.voltage(sequence(bus, turn));
                Reduction.Readout negative = reduction.voltage(sequence(bus, -turn));
                if (negative.noLoad().abs()
                        < NOT_THREE_PHASE * positive.noLoad().abs()) {
                    positiveSequence.put(gauges.size(), positive);
                    add(Gauge.Kind.UNBALANCE, bus, Conductor.A, 1, negative);
                }
            }
        }
    }

    private void addSupplies(
            Network network, List<List<Admittance>> admittances, Topology topology, Reduction reduction) {
        Map<Node, Map<Node, Complex>> leaving = new LinkedHashMap<>();
        network.all(Source.class)
                .forEach(source -> topology.nodes(topology.numberOf(source.bus()))
                        .forEach(node -> leaving.put(node, new LinkedHashMap<>())));
        for (int element = 0; element < admittances.size(); element++) {
            for (Admittance admittance : network.elements().get(element) instanceof Source
                    ? List.<Admittance>of()
                    : admittances.get(element)) {
                for (int i = 0; i < admittance.ports().size(); i++) {
                    Map<Node, Complex> from =
                            leaving.get(admittance.ports().get(i).from());
                    Map<Node, Complex> to =
                            leaving.get(admittance.ports().get(i).to());
                    if (from != null) {
                        through(admittance, i, Complex.ONE, from);
                    }
                    if (to != null) {
                        through(admittance, i, new Complex(-1, 0), to);
                    }
                }
            }
        }
        leaving.forEach((node, siemens) ->
                supplies.add(new Supply(reduction.voltage(Port.toEarth(node)), reduction.current(siemens))));
    }

    /** Adds a multiple of the current through one port to the weights, and returns them. */
    private static Map<Node, Complex> through(
            Admittance admittance, int port, Complex factor, Map<Node, Complex> weights) {
        for (int other = 0; other < admittance.ports().size(); other++) {
            Reduction.across(
                    admittance.ports().get(other),
                    admittance.siemens().get(port, other).times(factor),
                    weights);
        }
        return weights;
    }

    private static Map<Node, Complex> sequence(String bus, int turn) {
        Map<Node, Complex> weights = new LinkedHashMap<>();
        for (int phase = 0; phase < 3; phase++) {
            weights.put(
                    new Node(bus, Conductor.PHASES.get(phase)),
                    Complex.polar(1.0 / 3, Math.toRadians(120.0 * turn * phase)));
        }
        return weights;
    }

    /** To a microvolt or a microampere. */
    private int[] findRepeats() {
        Map<Signal, Integer> first = new HashMap<>();
        return gauges.stream()
                .mapToInt(gauge -> {
                    Reduction.Readout readout = readouts.get(gauge.number());
                    Complex noLoad = readout.noLoad().times(1e6 * readout.sign());
                    return gauge.kind() == Gauge.Kind.UNBALANCE
                            ? gauge.number()
                            : first.computeIfAbsent(
                                    new Signal(readout.slot(), Math.round(noLoad.re()), Math.round(noLoad.im())),
                                    key -> gauge.number());
                })
                .toArray();
    }

    private void add(Gauge.Kind kind, String element, Conductor conductor, double rated, Reduction.Readout readout) {
        gauges.add(new Gauge(gauges.size(), kind, element, conductor, rated));
        readouts.add(readout);
    }

    private static IntStream slotsOf(Stream<Reduction.Readout> readouts) {
        return readouts.mapToInt(Reduction.Readout::slot);
    }
}
