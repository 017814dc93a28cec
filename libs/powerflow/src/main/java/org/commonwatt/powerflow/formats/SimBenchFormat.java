package org.commonwatt.powerflow.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Cells;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.VectorGroup;

/** The CSV files of a SimBench grid. Profiles and study cases are not read. */
final class SimBenchFormat implements NetworkFormat {

    private record LineType(Complex ohms, double siemens, double amperes) {}

    private record TransformerType(
            double voltAmperes,
            double highVolts,
            double lowVolts,
            double degrees,
            VectorGroup.Values values,
            boolean tapsHigh,
            Complex tapStep,
            double neutral) {}

    @Override
    public String id() {
        return "simbench";
    }

    @Override
    public boolean recognises(ModelFiles files) {
        return Stream.of("Node.csv", "ExternalNet.csv", "LineType.csv")
                .anyMatch(name -> !files.named(name).isEmpty());
    }

    @Override
    public Network read(ModelFiles files, Consumer<String> warnings) throws IOException {
        SequenceModel model = new SequenceModel(warnings);
        Map<String, Cells> nodes = new HashMap<>();
        files.require("Node.csv");
        forEach(files, "Node", "", "vmR vmSetp vaSetp", row -> {
            model.addBus(row.text("id"), new SequenceModel.Bus(row.text("id"), 1e3 * row.positive("vmR"), true));
            nodes.put(row.text("id"), row);
        });
        files.require("ExternalNet.csv");
        forEach(files, "ExternalNet", "node calc_type", "", row -> {
            requireType(row, "vavm");
            SequenceModel.Bus bus = model.bus(row.text("node"));
            Cells node = requireNonNull(nodes.get(row.text("node")));
            model.addSource(
                    row.text("id"),
                    bus,
                    node.positive("vmSetp"),
                    orZero(node, "vaSetp"),
                    Source.STIFF_OHMS,
                    Source.STIFF_OHMS);
        });
        forEach(files, "Transformer3W", "", "", row -> {
            throw new BadValueException(NetworkFormat.UNSUPPORTED);
        });
        addTransformers(files, model, warnings);
        addLines(files, model);
        forEach(
                files,
                "Switch",
                "nodeA nodeB",
                "cond",
                row -> model.addSwitch(
                        row.text("id"),
                        new SequenceModel.End(model.bus(row.text("nodeA")), row.number("cond") != 0),
                        end(model, row, "nodeB"),
                        Complex.ZERO));
        forEach(files, "Shunt", "node", "p0 q0 vmR Step", row -> {
            Complex siemens = new Complex(row.number("p0"), -row.number("q0"))
                    .times(row.number("Step") / Math.pow(row.positive("vmR"), 2));
            model.addShunt(row.text("id"), model.bus(row.text("node")), siemens, siemens);
        });
        addLoads(files, model, "Load", "Load", false);
        addLoads(files, model, "Storage", "Stor", false);
        addLoads(files, model, "RES", "RES", true);
        addLoads(files, model, "PowerPlant", "PP", true);
        return model.build();
    }

    private static void addLines(ModelFiles files, SequenceModel model) throws IOException {
        Map<String, LineType> types = new HashMap<>();
        forEach(
                files,
                "LineType",
                "",
                "r x b iMax",
                row -> types.put(
                        row.text("id"),
                        new LineType(
                                new Complex(row.notNegative("r"), row.number("x")),
                                1e-6 * orZero(row, "b"),
                                row.positive("iMax"))));
        forEach(files, "Line", "nodeA nodeB type", "length loadingMax", row -> {
            LineType type = typeOf(row, types, "LineType.csv");
            double km = row.notNegative("length");
            model.addLine(
                    row.text("id"),
                    end(model, row, "nodeA"),
                    end(model, row, "nodeB"),
                    ConductorMatrix.fromSequence(3, type.ohms(), model.assumedZeroSequence(type.ohms()))
                            .times(km),
                    ConductorMatrix.diagonal(3, new Complex(0, type.siemens() * km)),
                    row.text("type"),
                    type.amperes() * (orZero(row, "loadingMax") > 0 ? row.number("loadingMax") / 100 : 1));
        });
    }

    private static void addTransformers(ModelFiles files, SequenceModel model, Consumer<String> warnings)
            throws IOException {
        Map<String, TransformerType> types = new HashMap<>();
        forEach(files, "TransformerType", "tapside", "sR vmHV vmLV va0 vmImp pCu pFe iNoLoad dVm dVa tapNeutr", row -> {
            double kva = 1e3 * row.positive("sR");
            types.put(
                    row.text("id"),
                    new TransformerType(
                            1e3 * kva,
                            1e3 * row.positive("vmHV"),
                            1e3 * row.positive("vmLV"),
                            orZero(row, "va0"),
                            new VectorGroup.Values(
                                    ShortCircuit.withRealPart(
                                            row.positive("vmImp") / 100, row.notNegative("pCu") / kva),
                                    ShortCircuit.magnetising(orZero(row, "iNoLoad") / 100, orZero(row, "pFe") / kva)),
                            !row.has("tapside") || !row.text("tapside").equalsIgnoreCase("LV"),
                            Complex.polar(orZero(row, "dVm") / 100, Math.toRadians(orZero(row, "dVa"))),
                            orZero(row, "tapNeutr")));
        });
        forEach(files, "Transformer", "nodeHV nodeLV type", "tappos autoTap", row -> {
            TransformerType type = typeOf(row, types, "TransformerType.csv");
            if (orZero(row, "autoTap") != 0) {
                warnings.accept(NetworkFormat.regulatorHeld(row.text("id")));
            }
            Complex tap = Complex.ONE.plus(type.tapStep().times(orZero(row, "tappos") - type.neutral()));
            VectorGroup group = new VectorGroup(
                    VectorGroup.Connection.D,
                    VectorGroup.Connection.YN,
                    type.degrees() + (type.tapsHigh() ? 1 : -1) * tap.degrees());
            model.addTransformer(
                    group.transformer(
                            row.text("id"),
                            VectorGroup.winding(row.text("nodeHV"), type.highVolts(), type.tapsHigh() ? tap.abs() : 1),
                            VectorGroup.winding(row.text("nodeLV"), type.lowVolts(), type.tapsHigh() ? 1 : tap.abs()),
                            type.voltAmperes(),
                            type.values()),
                    group,
                    type.values().magnetising(),
                    end(model, row, "nodeHV"),
                    end(model, row, "nodeLV"));
        });
    }

    private static void addLoads(ModelFiles files, SequenceModel model, String file, String suffix, boolean generator)
            throws IOException {
        forEach(files, file, generator ? "node calc_type" : "node", "p" + suffix + " q" + suffix, row -> {
            if (generator) {
                requireType(row, "pq");
            }
            model.addLoad(
                    row.text("id"),
                    model.bus(row.text("node")),
                    SequenceModel.balanced(1e6 * row.number("p" + suffix), 1e6 * orZero(row, "q" + suffix)),
                    false,
                    Load.Response.CONSTANT_POWER,
                    generator);
        });
    }

    /** A file that is absent has no rows. The columns are separated by spaces, and follow {@code id}. */
    private static void forEach(ModelFiles files, String name, String texts, String numbers, Consumer<Cells> reader)
            throws IOException {
        if (files.named(name + ".csv").isEmpty()) {
            return;
        }
        SourceFile file = files.require(name + ".csv");
        List<String> textColumns = List.of(("id " + texts).strip().split(" ", -1));
        List<String> numberColumns = numbers.isEmpty() ? List.of() : List.of(numbers.split(" ", -1));
        try {
            ElementLists.forEach(file, textColumns, numberColumns, reader);
        } catch (UnreadableFileException e) {
            if (e.reason() != UnreadableFileException.Reason.AMBIGUOUS) {
                throw e;
            }
            // The format never groups thousands, so whichever mark a file has is its decimal mark.
            DecimalStyle style =
                    Pattern.compile("[;\t]\"?-?\\d+,\\d").matcher(file.head()).find()
                            ? DecimalStyle.COMMA
                            : DecimalStyle.POINT;
            ElementLists.forEach(
                    file.assuming(new ReadOptions(null, null, style, null)), textColumns, numberColumns, reader);
        }
    }

    private static <T> T typeOf(Cells row, Map<String, T> types, String file) {
        T type = types.get(row.text("type"));
        if (type == null) {
            throw new BadValueException("type " + BadValueException.quote(row.text("type")) + " is not in " + file);
        }
        return type;
    }

    private static void requireType(Cells row, String supported) {
        if (!row.text("calc_type").equalsIgnoreCase(supported)) {
            throw new BadValueException(BadValueException.quote(row.text("id")) + " has calc_type "
                    + BadValueException.quote(row.text("calc_type")) + ", and only " + supported + " is supported");
        }
    }

    private static SequenceModel.End end(SequenceModel model, Cells row, String column) {
        return new SequenceModel.End(model.bus(row.text(column)), true);
    }

    private static double orZero(Cells row, String column) {
        return row.has(column) && !row.text(column).equalsIgnoreCase("NULL") ? row.number(column) : 0;
    }
}
