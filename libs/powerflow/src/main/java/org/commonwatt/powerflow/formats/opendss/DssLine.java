package org.commonwatt.powerflow.formats.opendss;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Line;

/** A line, or a line code, as its settings are applied in order. Impedances are for one unit of length. */
final class DssLine {

    private final Definitions definitions;
    private final Map<String, Double> sequence =
            new HashMap<>(Map.of("r1", 0.058, "x1", 0.1206, "r0", 0.1784, "x0", 0.4047, "c1", 3.4, "c0", 1.6));
    private final Map<String, ConductorMatrix> matrices = new HashMap<>();
    private int phases = 3;
    private int neutral;
    private double hertz = Double.NaN;
    private double length = 1;
    private double lengthUnit = Double.NaN;
    private double codeUnit = Double.NaN;
    private double amperes = Line.UNRATED;
    private String code = "";

    private DssLine(DssObject object, Definitions definitions) {
        this.definitions = definitions;
        object.settings().forEach(this::apply);
    }

    static Line read(DssObject object, Definitions definitions, Terminals terminals, Consumer<String> warnings) {
        DssLine line = new DssLine(object, definitions);
        double units =
                line.length * (Double.isNaN(line.lengthUnit + line.codeUnit) ? 1 : line.lengthUnit / line.codeUnit);
        double hertz = line.circuitHertz();
        double scale = Double.isNaN(line.hertz) ? 1 : hertz / line.hertz;
        if (hertz != DssCircuit.DEFAULT_HERTZ && definitions.option("frequency").isEmpty()) {
            warnings.accept(
                    "The script sets no frequency, so it is solved at that of its lines. OpenDSS would take 60 Hz unless it had been told otherwise before; add Set DefaultBaseFrequency.");
        }
        if (scale != 1) {
            warnings.accept(
                    "Some lines are given for another frequency than the circuit's. Their reactances are scaled in proportion, with no correction for the earth return.");
        }
        return new Line(
                object.name(),
                terminals.nodes(object.required("bus1"), line.phases, line.phases),
                terminals.nodes(object.required("bus2"), line.phases, line.phases),
                line.matrix("r")
                        .plus(line.matrix("x").times(new Complex(0, scale)))
                        .times(units),
                line.matrix("c").times(new Complex(0, 2 * Math.PI * hertz * 1e-9 * units)),
                line.code,
                line.amperes);
    }

    /** OpenDSS remembers its frequency between runs, so a script that sets none is taken to run at that of its lines. */
    private double circuitHertz() {
        return definitions
                .option("frequency")
                .map(Setting::positive)
                .orElse(Double.isNaN(hertz) ? DssCircuit.DEFAULT_HERTZ : hertz);
    }

    private void apply(Setting setting) {
        switch (setting.property()) {
            case "phases", "nphases" -> setPhases(setting);
            case "linecode" -> copy(setting);
            case "length" -> length = notNegative(setting);
            case "units" -> lengthUnit = setting.metres();
            case "normamps" -> amperes = setting.number() > 0 ? setting.number() : Line.UNRATED;
            case "basefreq" -> hertz = setting.positive();
            case "neutral" -> neutral = setting.count(phases);
            case "kron" -> reduce(setting.isYes());
            case "r1", "x1", "r0", "x0", "c1", "c0" -> setSequence(setting.property(), setting.number());
            case "b1", "b0" ->
                setSequence(
                        "c" + setting.property().charAt(1), 1e3 * setting.number() / (2 * Math.PI * circuitHertz()));
            case "rmatrix", "xmatrix", "cmatrix" -> {
                matrices.put(setting.property().substring(0, 1), setting.matrix(phases));
                codeUnit = Double.NaN;
            }
            case "switch" -> {
                if (setting.isYes()) {
                    Map.of("r1", 1.0, "x1", 1.0, "r0", 1.0, "x0", 1.0, "c1", 1.1, "c0", 1.0)
                            .forEach(this::setSequence);
                    length = 0.001;
                }
            }
            case "geometry", "spacing", "wires", "cncables", "tscables", "conductors" ->
                throw setting.bad(
                        "is not supported; give the line a line code, which OpenDSS's Show LineConstants writes");
            default -> {}
        }
    }

    private void setPhases(Setting setting) {
        if (setting.count(4) != phases && !matrices.isEmpty()) {
            throw setting.bad("does not agree with its matrices, which are for " + phases);
        }
        phases = setting.count(4);
    }

    /** A line's own values are for its own unit of length. */
    private void setSequence(String name, double value) {
        sequence.put(name, value);
        codeUnit = Double.NaN;
        if (!name.startsWith("c") || !matrices.containsKey("r")) {
            matrices.clear();
        }
    }

    private void copy(Setting name) {
        DssLine other = new DssLine(definitions.find("linecode", name), definitions);
        sequence.putAll(other.sequence);
        matrices.clear();
        matrices.putAll(other.matrices);
        phases = other.phases;
        hertz = other.hertz;
        amperes = other.amperes;
        codeUnit = other.lengthUnit;
        code = name.text();
    }

    private void reduce(boolean wanted) {
        if (wanted && phases > 1 && !matrices.isEmpty()) {
            int earthed = (neutral == 0 ? phases : neutral) - 1;
            ConductorMatrix ohms =
                    matrix("r").plus(matrix("x").times(new Complex(0, 1))).earthing(earthed);
            matrices.put("c", matrix("c").without(earthed));
            phases--;
            neutral = 0;
            matrices.put(
                    "r",
                    ConductorMatrix.of(
                            phases,
                            (row, column) -> new Complex(ohms.get(row, column).re(), 0)));
            matrices.put(
                    "x",
                    ConductorMatrix.of(
                            phases,
                            (row, column) -> new Complex(ohms.get(row, column).im(), 0)));
        }
    }

    /** A single phase that has only sequence values uses the positive. */
    private ConductorMatrix matrix(String quantity) {
        Complex positive = new Complex(requireNonNull(sequence.get(quantity + "1")), 0);
        Complex zero = new Complex(requireNonNull(sequence.get(quantity + "0")), 0);
        return matrices.getOrDefault(
                quantity,
                ConductorMatrix.fromSequence(phases, positive, phases == 1 && matrices.isEmpty() ? positive : zero));
    }

    private static double notNegative(Setting setting) {
        if (setting.number() < 0) {
            throw setting.bad("must not be negative");
        }
        return setting.number();
    }
}
