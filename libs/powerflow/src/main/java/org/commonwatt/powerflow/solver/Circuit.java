package org.commonwatt.powerflow.solver;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.InvalidNetworkException;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;

/**
 * A network made ready to solve: checked, reduced and factored. Immutable, and safe to share between threads.
 *
 * <p>Loads are numbered as in the network. Their ports are numbered in one sequence, load after load, and are the first of the gauges.
 */
public final class Circuit {

    public static final int MAX_ELEMENTS = 50_000;

    private static final double DEAD = 0.1;

    /** 220, 230 and 240 V are one level. */
    private static final double SAME_LEVEL = 0.1;

    final Substitution customers;
    final Substitution branches;
    final Substitution nodes;
    final int slots;
    final int firstNodeGauge;
    final int[] sameAs;
    final int[] distinctGauges;
    final Dials dials;

    /** For each gauge of unbalance, from the first on, its positive-sequence voltage. */
    final Dials divisors;

    final Dials supplyVolts;
    final Dials supplyAmperes;

    /** Whether the port is at a source's bus, so that its power never enters the network. */
    final boolean[] atSource;

    private final Network network;
    private final List<Gauge> gauges;
    private final int busCount;
    private final int[] firstPort;
    private final int[] loadOfPort;
    private final double[] toCustomerLevel;
    private final Map<String, Integer> loadNumbers = new HashMap<>();

    /** Throws {@link InvalidNetworkException} for a network that has no solution whatever its load. */
    public Circuit(Network network) {
        if (network.elements().size() + network.loads().size() > MAX_ELEMENTS) {
            throw new InvalidNetworkException(
                    "A network may have " + MAX_ELEMENTS + " elements; split it by substation.");
        }
        this.network = network;
        List<List<Admittance>> byElement =
                network.elements().stream().map(Circuit::admittancesOf).toList();
        List<Admittance> admittances = byElement.stream().flatMap(List::stream).toList();
        List<Port> ports =
                network.loads().stream().flatMap(load -> load.ports().stream()).toList();
        Topology topology = new Topology(network, admittances);
        Map<Node, Complex> injections = new HashMap<>();
        network.all(Source.class)
                .forEach(source ->
                        source.injections().forEach((node, amperes) -> injections.merge(node, amperes, Complex::plus)));
        Instruments instruments = new Instruments(
                network,
                byElement,
                topology,
                new Reduction(topology, new NodalFactors(topology, admittances), injections, ports));

        busCount = topology.busCount();
        gauges = List.copyOf(instruments.gauges);
        customers = instruments.customers;
        branches = instruments.branches;
        nodes = instruments.nodes;
        slots = instruments.slots;
        firstNodeGauge = instruments.firstNode;
        sameAs = instruments.sameAs;
        distinctGauges = Arrays.stream(sameAs).distinct().sorted().toArray();
        dials = new Dials(instruments.readouts);
        divisors = new Dials(List.copyOf(new TreeMap<>(instruments.positiveSequence).values()));
        supplyVolts = new Dials(
                instruments.supplies.stream().map(Instruments.Supply::volts).toList());
        supplyAmperes = new Dials(
                instruments.supplies.stream().map(Instruments.Supply::amperes).toList());

        Set<String> sourceBuses =
                network.all(Source.class).stream().map(Source::bus).collect(toSet());
        firstPort = new int[network.loads().size() + 1];
        loadOfPort = new int[ports.size()];
        atSource = new boolean[ports.size()];
        for (int number = 0; number < network.loads().size(); number++) {
            Load load = network.loads().get(number);
            loadNumbers.put(Network.key(load.id()), number);
            firstPort[number + 1] = firstPort[number] + load.ports().size();
            Arrays.fill(loadOfPort, firstPort[number], firstPort[number + 1], number);
            Arrays.fill(atSource, firstPort[number], firstPort[number + 1], sourceBuses.contains(load.bus()));
        }
        toCustomerLevel = levels(ports);
        refuseDeadLoads();
    }

    public Network network() {
        return network;
    }

    public int busCount() {
        return busCount;
    }

    /** The number of the load with this name in any letter case. */
    public OptionalInt findLoad(String id) {
        Integer number = loadNumbers.get(Network.key(id));
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    public int portCount() {
        return loadOfPort.length;
    }

    public Load loadAt(int port) {
        return network.loads().get(loadOfPort[port]);
    }

    /** A load's ports run from its first up to the next load's first. */
    public int firstPort(int load) {
        return firstPort[load];
    }

    public double noLoadVolts(int port) {
        return Math.hypot(dials.noLoadRe(port), dials.noLoadIm(port));
    }

    /**
     * What makes a port's volts comparable with those of most customers, from phase to neutral: 1 for those customers, and otherwise the ratio of the nominal voltages.
     */
    public double toCustomerLevel(int port) {
        return toCustomerLevel[port];
    }

    /** By kind, and within that in the order of the network. */
    public List<Gauge> gauges() {
        return gauges;
    }

    /** The first gauge that always reads the same as this one, as do cables in a row. */
    public Gauge sameAs(Gauge gauge) {
        return gauges.get(sameAs[gauge.number()]);
    }

    private static List<Admittance> admittancesOf(Element element) {
        List<Admittance> admittances = element.admittances();
        if (!admittances.stream().allMatch(admittance -> admittance.siemens().isFinite())) {
            throw new InvalidNetworkException(
                    "The impedances of " + element.id() + " are impossible; check its values and their units.");
        }
        return admittances;
    }

    private double[] levels(List<Port> ports) {
        double[] toPhase = ports.stream()
                .mapToDouble(port -> Conductor.PHASES.contains(port.to().conductor()) ? 1 / Math.sqrt(3) : 1)
                .toArray();
        double[] nominal = IntStream.range(0, ports.size())
                .mapToDouble(port -> loadAt(port).nominalVolts() * toPhase[port])
                .toArray();
        double commonest = Arrays.stream(nominal)
                .boxed()
                .collect(groupingBy(volts -> volts, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1.0);
        return IntStream.range(0, nominal.length)
                .mapToDouble(port -> toPhase[port]
                        * (Math.abs(nominal[port] / commonest - 1) < SAME_LEVEL ? 1 : commonest / nominal[port]))
                .toArray();
    }

    private void refuseDeadLoads() {
        for (int port = 0; port < portCount(); port++) {
            if (!(noLoadVolts(port) >= DEAD * loadAt(port).nominalVolts())) {
                throw new InvalidNetworkException(String.format(
                        Locale.ROOT,
                        "Load %s is rated for %.0f V but gets %.0f V; check its phase and its voltage.",
                        loadAt(port).id(),
                        loadAt(port).nominalVolts(),
                        noLoadVolts(port)));
            }
        }
    }
}
