package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.VectorGroup;

/** An input dataset of power-grid-model, in JSON. Everything is named by its id. */
final class PowerGridModelFormat implements NetworkFormat {

    private static final Pattern SIGN = Pattern.compile("\"(u_rated|from_node)\"|\"type\"\\s*:\\s*\"input\"");
    private static final List<Load.Response> RESPONSES =
            List.of(Load.Response.CONSTANT_POWER, Load.Response.CONSTANT_IMPEDANCE, Load.Response.CONSTANT_CURRENT);

    /** The format's own value. */
    private static final Complex LINK_SIEMENS_PER_UNIT = new Complex(1e8, 1e8);

    private static final double ZIGZAG_Z0_OVER_Z1 = 0.1;

    @Override
    public String id() {
        return "power-grid-model";
    }

    @Override
    public boolean recognises(ModelFiles files) throws IOException {
        return !files.jsonWith(SIGN).isEmpty();
    }

    @Override
    public Network read(ModelFiles files, Consumer<String> warnings) throws IOException {
        Fields file = Fields.parse(files.oneJsonWith(SIGN));
        Fields data = file.has("data") ? new Fields(file.node().path("data")) : file;
        if (!data.has("node")) {
            throw UnreadableFileException.malformed(
                    "The dataset has no nodes; send the input dataset, not a batch, an update or an output.");
        }
        SequenceModel model = new SequenceModel(warnings);
        for (String type : Stream.concat(Stream.of("node"), data.node().propertyNames().stream())
                .distinct()
                .toList()) {
            for (Fields row : data.rows(type, file.node().path("attributes").path(type))) {
                Fields.reading(
                        BadValueException.quote(type) + " "
                                + BadValueException.quote(row.node().path("id").toString()),
                        () -> add(model, type, row, warnings));
            }
        }
        return model.build();
    }

    private static void add(SequenceModel model, String type, Fields row, Consumer<String> warnings) {
        if (type.endsWith("_sensor") || type.equals("fault")) {
            return;
        }
        String id = row.text("id");
        if (!row.flag("status", true)) {
            model.leaveOut(type + " " + id);
            return;
        }
        switch (type) {
            case "node" -> model.addBus(id, new SequenceModel.Bus(id, row.positive("u_rated"), true));
            case "line" -> addLine(model, row, sequenceOhms(model, row), sequenceSiemens(row));
            case "asym_line" ->
                addLine(model, row, matrixOhms(row), row.has("c_aa") ? matrixSiemens(row) : sequenceSiemens(row));
            case "link" ->
                model.addSwitch(
                        id,
                        end(model, row, "from"),
                        end(model, row, "to"),
                        LINK_SIEMENS_PER_UNIT
                                .inverse()
                                .times(Math.pow(end(model, row, "from").bus().volts(), 2) / 1e6));
            case "transformer" -> addTransformer(model, row);
            case "source" -> addSource(model, row);
            case "shunt" ->
                model.addShunt(
                        id,
                        model.bus(row.text("node")),
                        new Complex(row.number("g1"), row.number("b1")),
                        new Complex(row.number("g0", row.number("g1")), row.number("b0", row.number("b1"))));
            case "sym_load", "sym_gen", "asym_load", "asym_gen" ->
                model.addLoad(
                        id,
                        model.bus(row.text("node")),
                        powers(row, type.startsWith("asym"), warnings),
                        false,
                        choice(row, "type", RESPONSES),
                        type.endsWith("gen"));
            case "transformer_tap_regulator" ->
                warnings.accept(NetworkFormat.regulatorHeld(row.text("regulated_object")));
            default -> throw new BadValueException(NetworkFormat.UNSUPPORTED);
        }
    }

    private static void addLine(SequenceModel model, Fields row, ConductorMatrix ohms, ConductorMatrix siemens) {
        model.addLine(
                row.text("id"), end(model, row, "from"), end(model, row, "to"), ohms, siemens, "", row.rating("i_n"));
    }

    private static ConductorMatrix sequenceOhms(SequenceModel model, Fields row) {
        Complex positive = new Complex(row.number("r1"), row.number("x1"));
        Complex zero = new Complex(row.number("r0", 0), row.number("x0", 0));
        return ConductorMatrix.fromSequence(3, positive, zero.abs() > 0 ? zero : model.assumedZeroSequence(positive));
    }

    private static ConductorMatrix sequenceSiemens(Fields row) {
        return ConductorMatrix.fromSequence(
                        3,
                        new Complex(row.number("tan1", 0), 1).times(row.number("c1")),
                        new Complex(row.number("tan0", 0), 1).times(row.number("c0", row.number("c1"))))
                .times(SequenceModel.RADIANS_PER_SECOND);
    }

    /** The format takes a neutral to be earthed at both ends. */
    private static ConductorMatrix matrixOhms(Fields row) {
        ConductorMatrix ohms = ConductorMatrix.of(
                row.has("r_na") ? 4 : 3,
                (i, j) -> new Complex(row.number("r_" + pair(i, j)), row.number("x_" + pair(i, j))));
        return ohms.size() == 4 ? ohms.earthing(3) : ohms;
    }

    private static ConductorMatrix matrixSiemens(Fields row) {
        ConductorMatrix siemens = ConductorMatrix.of(
                row.has("c_na") ? 4 : 3,
                (i, j) -> new Complex(0, SequenceModel.RADIANS_PER_SECOND * row.number("c_" + pair(i, j))));
        return siemens.size() == 4 ? siemens.earthing(3) : siemens;
    }

    private static String pair(int row, int column) {
        return "abcn".substring(row, row + 1) + "abcn".charAt(column);
    }

    private static void addTransformer(SequenceModel model, Fields row) {
        List<VectorGroup.Connection> connections = List.of(VectorGroup.Connection.values());
        VectorGroup group = new VectorGroup(
                choice(row, "winding_from", connections),
                choice(row, "winding_to", connections),
                30 * row.number("clock"));
        double rating = row.positive("sn");
        double nominal = row.number("tap_nom", 0);
        double lowest = row.number("tap_min", nominal);
        double highest = row.number("tap_max", nominal);
        double position = Math.max(
                Math.min(lowest, highest), Math.min(Math.max(lowest, highest), row.number("tap_pos", nominal)));
        double tapVolts = (highest > lowest ? 1 : -1) * (position - nominal) * row.number("tap_size", 0);
        boolean tapsFrom = row.number("tap_side", 0) == 0;
        double fromVolts = row.positive("u1") + (tapsFrom ? tapVolts : 0);
        double toVolts = row.positive("u2") + (tapsFrom ? 0 : tapVolts);

        // The impedance runs linearly from its nominal value to that at the end of the range.
        boolean towardsMax = (position - nominal) * (highest - nominal) > 0;
        double along = position == nominal ? 0 : (position - nominal) / ((towardsMax ? highest : lowest) - nominal);
        ToDoubleFunction<String> atTap = name -> (1 - along) * row.number(name)
                + along * row.number(name + (towardsMax ? "_max" : "_min"), row.number(name));
        Complex impedance = ShortCircuit.withRealPart(atTap.applyAsDouble("uk"), atTap.applyAsDouble("pk") / rating);
        Complex magnetising = ShortCircuit.magnetising(row.number("i0"), row.number("p0") / rating);
        boolean zigzag = group.primary() == VectorGroup.Connection.ZN || group.secondary() == VectorGroup.Connection.ZN;
        SequenceModel.End from = end(model, row, "from");
        SequenceModel.End to = end(model, row, "to");
        model.addTransformer(
                group.transformer(
                        row.text("id"),
                        VectorGroup.winding(from.bus().name(), row.number("u1"), fromVolts / row.number("u1")),
                        VectorGroup.winding(to.bus().name(), row.number("u2"), toVolts / row.number("u2")),
                        rating,
                        new VectorGroup.Values(
                                impedance,
                                magnetising,
                                impedance.times(zigzag ? ZIGZAG_Z0_OVER_Z1 : 1),
                                ShortCircuit.magnetising(
                                        row.number("i0_zero_sequence", row.number("i0")),
                                        row.number("p0_zero_sequence", row.number("p0")) / rating),
                                earthing(row, "from").times(3 * rating / (fromVolts * fromVolts)),
                                earthing(row, "to").times(3 * rating / (toVolts * toVolts)))),
                group,
                magnetising,
                from,
                to);
    }

    private static Complex earthing(Fields row, String side) {
        return new Complex(row.number("r_grounding_" + side, 0), row.number("x_grounding_" + side, 0));
    }

    private static void addSource(SequenceModel model, Fields row) {
        SequenceModel.Bus bus = model.bus(row.text("node"));
        Complex ohms = ShortCircuit.impedance(
                Math.max(Source.STIFF_OHMS.abs(), bus.volts() * bus.volts() / row.positive("sk", 1e10)),
                row.number("rx_ratio", 0.1));
        model.addSource(
                row.text("id"),
                bus,
                row.positive("u_ref"),
                Math.toDegrees(row.number("u_ref_angle", 0)),
                ohms,
                ohms.times(row.positive("z01_ratio", 1)));
    }

    private static List<Complex> powers(Fields row, boolean byPhase, Consumer<String> warnings) {
        if (!row.has("p_specified")) {
            warnings.accept("Some loads have no p_specified, and draw nothing unless they are metered.");
            return SequenceModel.balanced(0, 0);
        }
        return byPhase
                ? IntStream.range(0, 3)
                        .mapToObj(phase -> new Complex(
                                row.ofPhase("p_specified", phase),
                                row.has("q_specified") ? row.ofPhase("q_specified", phase) : 0))
                        .toList()
                : SequenceModel.balanced(row.number("p_specified"), row.number("q_specified", 0));
    }

    private static SequenceModel.End end(SequenceModel model, Fields row, String side) {
        return new SequenceModel.End(model.bus(row.text(side + "_node")), row.flag(side + "_status", true));
    }

    private static <T> T choice(Fields row, String name, List<T> choices) {
        double number = row.number(name);
        if (number < 0 || number >= choices.size() || number != Math.rint(number)) {
            throw new BadValueException(name + " must be from 0 to " + (choices.size() - 1));
        }
        return choices.get((int) number);
    }
}
