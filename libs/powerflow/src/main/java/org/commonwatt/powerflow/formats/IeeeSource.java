package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.Lines;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Source;

/** The {@code Source.csv} of the IEEE format: lines such as {@code Voltage=11 kV}. */
final class IeeeSource {
    /** The format has no X/R ratios. These are OpenDSS's defaults, on which the published solutions rest. */
    private static final double X1_OVER_R1 = 4;

    private static final double X0_OVER_R0 = 3;

    private static final Pattern SETTING =
            Pattern.compile("(\\w+) *= *(\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d{1,2})?) *([a-zA-Z]*)");
    private static final Pattern SPREADSHEET_PADDING = Pattern.compile("^[\\s\",;]++|(?<![\\s\",;])[\\s\",;]++$");
    private static final Map<String, Map<String, Double>> UNITS = Map.of(
            "voltage", Map.of("", 1e3, "kv", 1e3, "v", 1.0),
            "pu", Map.of("", 1.0, "pu", 1.0),
            "isc3", Map.of("", 1.0, "a", 1.0, "ka", 1e3),
            "isc1", Map.of("", 1.0, "a", 1.0, "ka", 1e3));

    private IeeeSource() {}

    static Source read(SourceFile file, String bus, Consumer<String> warnings) throws IOException {
        Map<String, Double> settings = settings(file);
        double volts = required(file, settings, "Voltage");
        double phaseVolts = volts / Math.sqrt(3);
        Complex positive = ShortCircuit.impedance(phaseVolts / required(file, settings, "ISC3"), 1 / X1_OVER_R1);
        Complex zero = settings.containsKey("isc1")
                ? ShortCircuit.zeroSequence(positive, 3 * phaseVolts / required(file, settings, "ISC1"), 1 / X0_OVER_R0)
                        .orElseThrow(() -> UnreadableFileException.malformed(
                                file.label() + ": ISC1 must be less than 1.5 times ISC3."))
                : positive;
        warnings.accept("The format gives no X/R ratio for the source; 4 is assumed.");
        return new Source(
                "source", bus, volts, required(file, settings, "pu"), ConductorMatrix.fromSequence(3, positive, zero));
    }

    private static Map<String, Double> settings(SourceFile file) throws IOException {
        Map<String, Double> settings = new HashMap<>();
        try (Lines lines = new Lines(file.text(), file.label())) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                String text =
                        SPREADSHEET_PADDING.matcher(line.replace('\u00a0', ' ')).replaceAll("");
                if (text.startsWith("#") || !text.contains("=") || text.startsWith("sep=")) {
                    continue;
                }
                Matcher setting = SETTING.matcher(text);
                Double factor = setting.matches()
                        ? UNITS.getOrDefault(Network.key(setting.group(1)), Map.of())
                                .get(Network.key(setting.group(3)))
                        : null;
                if (factor == null || text.matches(".*= *[1-9]\\d{0,2},\\d{3}\\D*")) {
                    throw UnreadableFileException.malformed(
                            file.label() + " line " + lines.number() + ": " + BadValueException.quote(text)
                                    + " is not like Voltage=11 kV, pu=1.05, ISC3=3000 A or ISC1=5 A.");
                }
                settings.put(
                        Network.key(setting.group(1)),
                        factor * Double.parseDouble(setting.group(2).replace(',', '.')));
            }
        }
        return settings;
    }

    private static double required(SourceFile file, Map<String, Double> settings, String name) {
        Double value = settings.get(Network.key(name));
        if (value == null || value <= 0) {
            throw UnreadableFileException.malformed(file.label() + " must give " + name + " a value above zero.");
        }
        return value;
    }
}
