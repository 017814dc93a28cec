package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.model.VectorGroup;

/** Our own JSON, in which an operator can type one transformer's feeders, or only its rating. See docs/network-models.md. */
final class HandwrittenFormat implements NetworkFormat {

    private static final Pattern SIGN =
            Pattern.compile("(?i)\"kva\"|\"transformer\"\\s*:\\s*\\{|\"cables\"\\s*:\\s*\\{");
    private static final String GRID = "grid";
    private static final double GRID_VOLTS = 11_000;

    private record Cable(Complex positive, Complex zero, double amperes) {}

    @Override
    public String id() {
        return "commonwatt";
    }

    @Override
    public boolean recognises(ModelFiles files) throws IOException {
        return !files.jsonWith(SIGN).isEmpty();
    }

    @Override
    public Network read(ModelFiles files, Consumer<String> warnings) throws IOException {
        Fields file = Fields.parse(files.oneJsonWith(SIGN));
        Fields transformer = new Fields(file.node().path("transformer"));
        Fields.reading(
                "The model",
                () -> file.only("transformer", "nominalVolts", "cables", "lines", "loads")
                        .positive("nominalVolts", 1));
        Fields.reading(
                "transformer",
                () -> transformer
                        .only("id", "kva", "bus", "volts", "impedancePercent", "resistancePercent")
                        .positive("kva"));
        List<Fields> lines = file.rows("lines", file.node().path("none"));
        List<Fields> customers = file.rows("loads", file.node().path("none"));
        BusNames buses = new BusNames();
        List<Element> elements = new ArrayList<>();
        List<Load> loads = new ArrayList<>();
        if (lines.isEmpty() && customers.isEmpty()) {
            warnings.accept(
                    "Only the transformer's rating is checked, against the sum of all meters that are on no other network. Voltages and cables are not.");
            Fields.reading("transformer", () -> elements.addAll(ratingAlone(transformer)));
            return new Network(
                    elements,
                    List.of(new Load(
                            "all connections",
                            Port.wye("busbar", List.of(Conductor.A), Conductor.EARTH),
                            230,
                            0,
                            0,
                            Load.Response.CONSTANT_POWER)),
                    true);
        }
        Fields.reading("transformer", () -> elements.addAll(substation(transformer, buses)));
        Map<String, Cable> cables = new HashMap<>();
        file.node()
                .path("cables")
                .forEachEntry((name, cable) -> Fields.reading(
                        "cable " + BadValueException.quote(name),
                        () -> cables.put(Network.key(name), cable(new Fields(cable)))));
        ElementNames names = new ElementNames();
        for (int i = 0; i < lines.size(); i++) {
            Fields line = lines.get(i);
            String place = "lines[" + i + "]";
            Fields.reading(place, () -> elements.add(line(line, cables, buses, name -> names.unique(name, place))));
        }
        for (int i = 0; i < customers.size(); i++) {
            Fields load = customers.get(i);
            Fields.reading("loads[" + i + "]", () -> loads.add(load(load, file.positive("nominalVolts", 230), buses)));
        }
        return new Network(elements, loads);
    }

    /** The phases are unknown, so one nearly ideal coil carries the whole rating. */
    private static List<Element> ratingAlone(Fields transformer) {
        List<Conductor> one = List.of(Conductor.A);
        return List.of(
                grid(),
                Transformer.ofCoils(
                        transformer.text("id", "transformer"),
                        new Transformer.Winding(Port.wye(GRID, one, Conductor.EARTH), GRID_VOLTS / Math.sqrt(3), 1),
                        new Transformer.Winding(Port.wye("busbar", one, Conductor.EARTH), 230, 1),
                        1e3 * transformer.positive("kva"),
                        new Complex(0, 1e-7),
                        Complex.ZERO));
    }

    private static List<Element> substation(Fields transformer, BusNames buses) {
        double impedance = transformer.positive("impedancePercent", 4);
        double resistance = transformer.positive("resistancePercent", Math.min(1, impedance));
        if (resistance > impedance) {
            throw new BadValueException("resistancePercent must not be above impedancePercent");
        }
        return List.of(
                grid(),
                new VectorGroup(VectorGroup.Connection.D, VectorGroup.Connection.YN, 0)
                        .transformer(
                                transformer.text("id", "transformer"),
                                VectorGroup.winding(GRID, GRID_VOLTS, 1),
                                VectorGroup.winding(
                                        bus(transformer.text("bus", "busbar"), buses),
                                        transformer.positive("volts", 400),
                                        1),
                                1e3 * transformer.positive("kva"),
                                new VectorGroup.Values(
                                        ShortCircuit.withRealPart(impedance / 100, resistance / 100), Complex.ZERO)));
    }

    private static Source grid() {
        return new Source(GRID, GRID, GRID_VOLTS, 1, ConductorMatrix.diagonal(3, Source.STIFF_OHMS));
    }

    /** The neutral's impedance counts three times in the zero sequence. */
    private static Cable cable(Fields cable) {
        cable.only("ohmsPerKm", "reactanceOhmsPerKm", "neutralOhmsPerKm", "amps");
        Complex phase = new Complex(
                cable.positive("ohmsPerKm"),
                cable.has("reactanceOhmsPerKm") ? cable.notNegative("reactanceOhmsPerKm") : 0.08);
        Complex neutral = new Complex(cable.positive("neutralOhmsPerKm", phase.re()), phase.im());
        return new Cable(phase, phase.plus(neutral.times(3)), cable.positive("amps", Line.UNRATED));
    }

    private static Line line(Fields line, Map<String, Cable> cables, BusNames buses, UnaryOperator<String> unique) {
        line.only("id", "from", "to", "metres", "cable", "phases");
        Cable cable = cables.get(Network.key(line.text("cable")));
        if (cable == null) {
            throw new BadValueException(
                    "cable " + BadValueException.quote(line.text("cable")) + " is not among the cables");
        }
        List<Conductor> phases = Phases.parse("phases", line.text("phases", "ABC"));
        return new Line(
                unique.apply(line.text("id", line.text("from") + "-" + line.text("to"))),
                Node.of(bus(line.text("from"), buses), phases),
                Node.of(bus(line.text("to"), buses), phases),
                ConductorMatrix.fromSequence(phases.size(), cable.positive(), cable.zero())
                        .times(line.notNegative("metres") / 1e3),
                ConductorMatrix.diagonal(phases.size(), Complex.ZERO),
                line.text("cable"),
                cable.amperes());
    }

    private static Load load(Fields load, double volts, BusNames buses) {
        load.only("id", "bus", "phases", "kw", "kvar");
        return new Load(
                load.text("id"),
                Port.wye(bus(load.text("bus"), buses), Phases.parse("phases", load.text("phases")), Conductor.EARTH),
                volts,
                1e3 * load.number("kw", 0),
                1e3 * load.number("kvar", 0),
                Load.Response.CONSTANT_POWER);
    }

    private static String bus(String name, BusNames buses) {
        if (name.equalsIgnoreCase(GRID)) {
            throw new BadValueException(
                    "the bus '" + GRID + "' is the transformer's high-voltage side; choose another name");
        }
        return buses.name(name);
    }
}
