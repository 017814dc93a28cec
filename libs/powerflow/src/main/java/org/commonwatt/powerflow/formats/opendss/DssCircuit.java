package org.commonwatt.powerflow.formats.opendss;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Document;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.formats.NetworkFormat;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Earthings;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Energised;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.Transformer;

/** Makes a network of the objects that a script leaves defined. */
public final class DssCircuit {

    static final double DEFAULT_HERTZ = 60;

    /** These describe or observe, and carry no current by themselves. */
    private static final Set<String> PASSIVE = Set.of(
            "linecode",
            "xfmrcode",
            "loadshape",
            "tshape",
            "priceshape",
            "growthshape",
            "xycurve",
            "tcc_curve",
            "spectrum",
            "wiredata",
            "cndata",
            "tsdata",
            "linegeometry",
            "linespacing",
            "monitor",
            "fmonitor",
            "energymeter",
            "sensor",
            "dynamicexp");

    private static final Set<String> SWITCHING = Set.of("swtcontrol", "fuse", "recloser", "relay");

    private final Definitions definitions;
    private final Consumer<String> warnings;
    private final Terminals terminals = new Terminals();
    private final List<Element> elements = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final Set<String> loadNames = new HashSet<>();
    private boolean anythingOff;

    private DssCircuit(Definitions definitions, Consumer<String> warnings) {
        this.definitions = definitions;
        this.warnings = warnings;
    }

    /** {@code files} and {@code emptyFiles} are all that the script may redirect to. */
    public static Network read(Document entry, List<Document> files, List<String> emptyFiles, Consumer<String> warnings)
            throws IOException {
        Script script = new Script(files, emptyFiles);
        script.run(entry);
        return new DssCircuit(script.definitions, warnings).network();
    }

    private Network network() {
        if (definitions
                        .option("loadmodel")
                        .filter(model -> model.word().startsWith("a"))
                        .isPresent()
                || definitions
                        .option("cktmodel")
                        .filter(model -> model.word().startsWith("p"))
                        .isPresent()) {
            throw UnreadableFileException.malformed(
                    "Set LoadModel=Admittance and Set CktModel=Positive are not supported.");
        }
        definitions.all().stream()
                .filter(object -> object.type().equals("load"))
                .forEach(load -> loadNames.add(Network.key(load.name())));
        forEach(object -> SWITCHING.contains(object.type()) && object.isEnabled(), this::operate);
        forEach(object -> !SWITCHING.contains(object.type()) && !PASSIVE.contains(object.type()), this::add);
        Network network = new Network(elements, loads);
        if (definitions.option("year").filter(year -> year.number() != 0).isPresent()) {
            warnings.accept("Load growth is not applied: loads draw what the script gives them for year 0.");
        }
        return Earthings.added(
                anythingOff ? Energised.part(network, warnings) : network, earthedBuses(network), warnings);
    }

    /** A winding in delta has each coil end on a phase. */
    private static Set<String> earthedBuses(Network network) {
        return Stream.concat(
                        network.all(Source.class).stream().map(Source::bus),
                        network.all(Transformer.class).stream()
                                .flatMap(transformer -> Stream.of(transformer.primary(), transformer.secondary()))
                                .filter(winding -> winding.coils().stream()
                                        .anyMatch(coil -> coil.from().isEarth()
                                                || coil.to().isEarth()
                                                || coil.to().conductor() == Conductor.N))
                                .map(Transformer.Winding::bus))
                .collect(toSet());
    }

    private void forEach(Predicate<DssObject> wanted, Consumer<DssObject> reader) {
        for (DssObject object : definitions.all().stream().filter(wanted).toList()) {
            try {
                reader.accept(object);
            } catch (BadValueException e) {
                throw UnreadableFileException.malformed(
                        object.label() + " (" + object.where() + "): " + e.getMessage() + ".");
            }
        }
    }

    /** Protection is taken not to trip, so only a device that starts open matters. */
    private void operate(DssObject device) {
        Set<Boolean> open = device.last("action", "state").or(() -> device.last("normal")).stream()
                .flatMap(states -> states.items().stream())
                .map(state -> state.word().matches("[ot].*"))
                .collect(toSet());
        if (open.size() > 1) {
            throw new BadValueException("it is open on some phases only, which is not supported");
        }
        if (open.contains(true)) {
            String side = device.last("switchedobj").isPresent() ? "switched" : "monitored";
            definitions
                    .select(device.required(side + "obj").text(), device.where())
                    .openTerminals()
                    .add(device.last(side + "term")
                            .map(terminal -> terminal.count(2))
                            .orElse(1));
        }
    }

    private void add(DssObject object) {
        Set<Integer> open = object.openTerminals();
        if (!object.isEnabled()
                || (!open.isEmpty() && (open.size() == 2 || !object.type().equals("line")))) {
            anythingOff = true;
            warnings.accept(object.label() + " is disabled or open, and left out.");
            return;
        }
        double hertz = definitions.option("frequency").map(Setting::positive).orElse(DEFAULT_HERTZ);
        switch (object.type()) {
            case "vsource" -> elements.add(DssSource.read(object, terminals, warnings));
            case "line" -> {
                Line line = DssLine.read(object, definitions, terminals, warnings);
                anythingOff |= !open.isEmpty();
                elements.add(open.isEmpty() ? line : line.fedOnlyAt(open.contains(1) ? line.to() : line.from()));
            }
            case "transformer" -> elements.addAll(DssTransformer.read(object, terminals));
            case "capacitor" -> DssShunts.capacitor(object, terminals, hertz).ifPresent(elements::add);
            case "reactor" -> elements.add(DssShunts.reactor(object, terminals, hertz));
            case "load", "generator", "pvsystem", "storage" -> addLoad(object);
            case "regcontrol" ->
                warnings.accept(NetworkFormat.regulatorHeld(
                        object.last("transformer").map(Setting::text).orElse(object.name())));
            case "capcontrol" ->
                warnings.accept(object.label() + " does not switch: its capacitor stays as the script leaves it.");
            default -> throw new BadValueException(NetworkFormat.UNSUPPORTED);
        }
    }

    /** A generator that shares a name keeps its class before it. */
    private void addLoad(DssObject object) {
        boolean ownName = object.type().equals("load") || loadNames.add(Network.key(object.name()));
        Load load = DssLoads.read(
                object, ownName ? object.name() : object.type() + "." + object.name(), terminals, warnings);
        boolean multiplied = object.type().matches("load|generator")
                && object.last("status")
                        .filter(status -> !status.word().startsWith("v"))
                        .isEmpty();
        loads.add(load.times(
                multiplied
                        ? definitions
                                .option(load.generator() ? "genmult" : "loadmult")
                                .map(Setting::number)
                                .orElse(1.0)
                        : 1));
        if (!object.isDelta()) {
            DssShunts.earthing(
                            object.name(),
                            load.ports().get(0).to(),
                            object.number("rneut", -1),
                            object.number("xneut", 0))
                    .ifPresent(elements::add);
        }
    }
}
