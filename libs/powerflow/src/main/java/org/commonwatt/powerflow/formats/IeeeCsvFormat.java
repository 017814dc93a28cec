package org.commonwatt.powerflow.formats;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.Document;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Transformer;

/** The CSV files in which IEEE publishes the European Low Voltage Test Feeder. */
final class IeeeCsvFormat implements NetworkFormat {
    private static final double SIEMENS_PER_NANOFARAD = 2 * Math.PI * 50 * 1e-9;
    private static final Map<String, Double> METRES = Map.of(
            "mm", 0.001, "cm", 0.01, "m", 1.0, "km", 1000.0, "in", 0.0254, "ft", 0.3048, "kft", 304.8, "mi", 1609.344);
    private static final Map<String, Boolean> IS_DELTA = Map.of("delta", true, "d", true, "wye", false, "y", false);
    private static final Map<String, Load.Response> MODELS = Map.of(
            "1",
            Load.Response.CONSTANT_POWER,
            "2",
            Load.Response.CONSTANT_IMPEDANCE,
            "5",
            Load.Response.CONSTANT_CURRENT);
    private static final Pattern OTHER_ELEMENTS =
            Pattern.compile("(?i)(capacitor|regulator|generator|reactor|switch|pvsystem|storage)(e?s)?\\.csv");

    /** Sequence impedances in ohms and capacitances in nanofarads, each for one metre. */
    private record LineCode(String name, Complex z1, Complex z0, double c1, double c0) {}

    @Override
    public String id() {
        return "ieee-csv";
    }

    @Override
    public boolean recognises(ModelFiles files) {
        return (files.entry() == null || Network.key(files.entry().fileName()).endsWith(".csv"))
                && Stream.of("Lines.csv", "LineCodes.csv")
                        .anyMatch(name -> !files.named(name).isEmpty());
    }

    @Override
    public Network read(ModelFiles files, Consumer<String> warnings) throws IOException {
        for (Document file : files.all()) {
            if (OTHER_ELEMENTS.matcher(file.fileName()).matches()
                    && files.named(file.fileName()).contains(file)) {
                throw UnreadableFileException.malformed(
                        file.label()
                                + " is not part of this format, and its elements would change the answer; remove it or model them as loads.");
            }
        }
        BusNames buses = new BusNames();
        List<Transformer> transformers = ElementLists.read(
                files.require("Transformer.csv"),
                List.of("Name", "phases", "bus1", "bus2", "Conn_pri", "Conn_sec"),
                List.of("kV_pri", "kV_sec", "MVA", "%XHL", "% resistance"),
                row -> transformer(row, buses));
        if (transformers.isEmpty()) {
            throw UnreadableFileException.malformed("Transformer.csv has no transformer, so the source has no bus.");
        }
        Map<String, LineCode> codes = ElementLists.read(
                        files.require("LineCodes.csv"),
                        List.of("Name", "Units"),
                        List.of("R1", "X1", "R0", "X0", "C1", "C0"),
                        IeeeCsvFormat::lineCode)
                .stream()
                .collect(toMap(code -> Network.key(code.name()), code -> code));

        List<Element> elements = new ArrayList<>();
        String sourceBus = buses.find("SourceBus")
                .orElse(transformers.get(0).primary().coils().get(0).from().bus());
        elements.add(IeeeSource.read(files.require("Source.csv"), sourceBus, warnings));
        elements.addAll(transformers);
        elements.addAll(ElementLists.read(
                files.require("Lines.csv"),
                List.of("Name", "Bus1", "Bus2", "Phases", "Units", "LineCode"),
                List.of("Length"),
                row -> line(row, codes, buses)));
        List<Load> loads = ElementLists.read(
                files.require("Loads.csv"),
                List.of("Name", "Bus", "phases", "Model", "Connection"),
                List.of("kV", "kW", "PF"),
                row -> load(row, buses, warnings));
        return new Network(elements, loads);
    }

    private static LineCode lineCode(Cells row) {
        double perMetre = 1 / row.choice("Units", METRES);
        Complex z1 = new Complex(row.notNegative("R1"), row.notNegative("X1"));
        Complex z0 = new Complex(row.notNegative("R0"), row.notNegative("X0"));
        if ((z1.abs() == 0) != (z0.abs() == 0)) {
            throw new BadValueException(
                    "it needs both a positive-sequence (R1, X1) and a zero-sequence (R0, X0) impedance");
        }
        return new LineCode(
                row.text("Name"),
                z1.times(perMetre),
                z0.times(perMetre),
                row.notNegative("C1") * perMetre,
                row.notNegative("C0") * perMetre);
    }

    private static Line line(Cells row, Map<String, LineCode> codes, BusNames buses) {
        LineCode code = codes.get(Network.key(row.text("LineCode")));
        if (code == null) {
            throw new BadValueException(
                    "line code " + BadValueException.quote(row.text("LineCode")) + " is not in LineCodes.csv");
        }
        double metres = row.notNegative("Length") * row.choice("Units", METRES);
        List<Conductor> phases = phases(row, "Phases");
        return new Line(
                row.text("Name"),
                Node.of(buses.name(row.text("Bus1")), phases),
                Node.of(buses.name(row.text("Bus2")), phases),
                ConductorMatrix.fromSequence(
                        phases.size(), code.z1().times(metres), code.z0().times(metres)),
                ConductorMatrix.fromSequence(
                        phases.size(),
                        new Complex(0, code.c1() * metres * SIEMENS_PER_NANOFARAD),
                        new Complex(0, code.c0() * metres * SIEMENS_PER_NANOFARAD)),
                code.name(),
                Line.UNRATED);
    }

    private static Transformer transformer(Cells row, BusNames buses) {
        if (row.number("phases") != 3) {
            throw new BadValueException("phases must be 3");
        }
        boolean primaryDelta = row.choice("Conn_pri", IS_DELTA);
        boolean secondaryDelta = row.choice("Conn_sec", IS_DELTA);
        // A delta wound from A to C makes the wye side lag by 30 degrees: Dyn1.
        List<Port> primaryCoils = coils(buses.name(row.text("bus1")), primaryDelta, !secondaryDelta);
        List<Port> secondaryCoils = coils(buses.name(row.text("bus2")), secondaryDelta, false);
        return Transformer.ofCoils(
                row.text("Name"),
                new Transformer.Winding(
                        primaryCoils, row.positive("kV_pri") * 1000 / (primaryDelta ? 1 : Math.sqrt(3)), 1),
                new Transformer.Winding(
                        secondaryCoils, row.positive("kV_sec") * 1000 / (secondaryDelta ? 1 : Math.sqrt(3)), 1),
                row.positive("MVA") * 1e6,
                new Complex(row.notNegative("% resistance") / 100, row.positive("%XHL") / 100),
                Complex.ZERO);
    }

    private static List<Port> coils(String bus, boolean delta, boolean toPreviousPhase) {
        if (!delta) {
            return Port.wye(bus, Conductor.PHASES, Conductor.EARTH);
        }
        List<Node> phases = Node.of(bus, Conductor.PHASES);
        return IntStream.range(0, 3)
                .mapToObj(i -> new Port(phases.get(i), phases.get((i + (toPreviousPhase ? 2 : 1)) % 3)))
                .toList();
    }

    private static Load load(Cells row, BusNames buses, Consumer<String> warnings) {
        List<Conductor> phases = phases(row, "phases");
        boolean delta = row.choice("Connection", IS_DELTA);
        if (delta && phases.size() == 1) {
            throw new BadValueException("a delta load needs two or three phases");
        }
        if (!delta && row.has("numPhases") && row.number("numPhases") != phases.size()) {
            throw new BadValueException("numPhases does not agree with phases");
        }
        double powerFactor = row.number("PF");
        if (powerFactor == 0 || Math.abs(powerFactor) > 1) {
            throw new BadValueException("PF must be between -1 and 1, and not 0");
        }
        if (row.has("Yearly")) {
            warnings.accept("Load shapes are not read: a load with no meter draws the kW given in Loads.csv.");
        }
        String bus = buses.name(row.text("Bus"));
        double watts = row.number("kW") * 1000;
        // As in OpenDSS, kV is line to line except for a single phase to neutral.
        double volts = row.positive("kV") * 1000 / (delta || phases.size() == 1 ? 1 : Math.sqrt(3));
        return new Load(
                row.text("Name"),
                delta ? Port.delta(bus, phases) : Port.wye(bus, phases, Conductor.EARTH),
                volts,
                watts,
                Load.varsAt(watts, powerFactor),
                row.choice("Model", MODELS));
    }

    private static List<Conductor> phases(Cells row, String column) {
        return Phases.parse(column, row.text(column));
    }
}
