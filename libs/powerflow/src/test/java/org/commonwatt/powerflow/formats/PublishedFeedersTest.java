package org.commonwatt.powerflow.formats;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.commonwatt.powerflow.formats.Solved.files;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Transformer;
import org.commonwatt.powerflow.solver.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Public models, through their readers, against their published or stored solutions. */
@EnabledIfSystemProperty(named = "reference.data", matches = ".+", disabledReason = "-Dreference.data is not set")
class PublishedFeedersTest {

    private static final List<String> PHASES = List.of("A", "B", "C");
    private static final String EUROPEAN = "ieee-european-lv/";

    private static Path path(String name) {
        return Path.of("../..")
                .resolve(System.getProperty("reference.data"))
                .resolve("feeders")
                .resolve(name);
    }

    private static Map<String, String> folder(String name) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> all = Files.walk(path(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                texts.put(path(name).relativize(file).toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return texts;
    }

    private static List<NamedCsvRecord> rows(String name) throws IOException {
        try (var csv = CsvReader.builder()
                .fieldSeparator(name.startsWith("simbench") ? ';' : ',')
                .ofNamedCsvRecord(path(name))) {
            return csv.stream().toList();
        }
    }

    private static JsonNode json(String name) {
        return JsonMapper.shared().readTree(path(name));
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    private static void assertAngle(Complex ours, double degrees, double tolerance) {
        assertThat(Math.IEEEremainder(ours.degrees() - degrees, 360)).isCloseTo(0, within(tolerance));
    }

    private static Solved european(String form, int minute) throws IOException {
        Solved feeder = files(folder(EUROPEAN + form), null);
        for (int load = 1; load <= 55 && !form.equals("pgm"); load++) {
            double watts = 1000
                    * number(
                            rows(EUROPEAN + "csv/Load Profiles/Load_profile_" + load + ".csv")
                                    .get(minute - 1),
                            "mult");
            feeder.flow.setLoad(
                    feeder.circuit.findLoad("load" + load).orElseThrow(), watts, watts * Math.tan(Math.acos(0.95)));
        }
        feeder.solve();
        return feeder;
    }

    @ParameterizedTest
    @CsvSource({"csv,1", "csv,566", "csv,1440", "opendss,1", "opendss,566", "opendss,1440", "pgm,566"})
    void europeanVoltages(String form, int minute) throws IOException {
        Map<String, Complex> ours = european(form, minute).voltages();

        assertThat(rows(EUROPEAN + "reference/gridlabd/minute_%04d_voltages.csv".formatted(minute)).stream()
                        .filter(row -> row.getField("node_name").matches("Bus\\d+")))
                .hasSize(906)
                .allSatisfy(bus -> PHASES.forEach(phase -> {
                    Complex volts = ours.get(bus.getField("node_name").substring(3) + "." + phase);
                    assertThat(volts.abs()).isCloseTo(number(bus, "volt" + phase + "_mag"), within(1e-4));
                    assertAngle(volts, Math.toDegrees(number(bus, "volt" + phase + "_angle")), 1e-4);
                }));
        assertThat(rows(EUROPEAN + "reference/opendss/minute_%04d_voltages.csv".formatted(minute)).stream()
                        .filter(row -> row.getField("Bus").matches("\\d+")))
                .hasSize(906)
                .allSatisfy(bus -> IntStream.range(0, 3)
                        .forEach(i -> assertThat(ours.get(bus.getField("Bus") + "." + PHASES.get(i))
                                        .abs())
                                .isCloseTo(number(bus, "Magnitude" + (i + 1)), within(5e-3))));
    }

    @Test
    void europeanCurrents() throws IOException {
        Solved feeder = european("opendss", 566);
        Map<String, NamedCsvRecord> published = rows(EUROPEAN + "reference/gridlabd/minute_0566_currents.csv").stream()
                .collect(toMap(row -> Network.key(row.getField("link_name")), row -> row));
        double[] readings = new double[feeder.circuit.gauges().size()];
        feeder.flow.readAll(readings);

        assertThat(feeder.circuit.gauges().stream().filter(gauge -> gauge.kind() == Gauge.Kind.LINE_CURRENT))
                .hasSize(3 * 905)
                .allSatisfy(line -> assertThat(readings[line.number()])
                        .isCloseTo(
                                number(published.get(Network.key(line.element())), "curr" + line.conductor() + "_mag"),
                                within(1e-4)));
    }

    @Test
    void ieee13AtItsPublishedTaps() throws IOException {
        Solved feeder = new Solved(
                Solved.zip(folder("ieee-13")),
                null,
                network -> network.operated(null, Map.of("reg1", 1.0625, "reg2", 1.05, "reg3", 1.06875)));

        assertThat(feeder.model.warnings()).anyMatch(warning -> warning.contains("regulator of transformer 'Reg1'"));
        assertThat(rows("ieee-13/reference/published_voltages.csv").stream()
                        .filter(row -> !row.getField("node").equals("XFXFM1")))
                .hasSize(35)
                .allSatisfy(row -> {
                    Complex volts = feeder.volts(Network.key(row.getField("node")) + "." + row.getField("phase"));
                    assertThat(volts.abs()
                                    * Math.sqrt(3)
                                    / (row.getField("node").equals("634") ? 480 : 4160))
                            .isCloseTo(number(row, "vm_pu"), within(2e-3));
                    assertAngle(volts, number(row, "va_deg"), 0.1);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"enwl-n2-f5", "enwl-n5-f4", "enwl-n2-f1"})
    void enwl(String name) throws IOException {
        Solved feeder = files(folder(name), null);
        for (String scenario : List.of("flat_1kw", "winter_evening", "summer_export")) {
            rows(name + "/computed/loads.csv").stream()
                    .filter(row -> row.getField("scenario").equals(scenario) && !scenario.equals("flat_1kw"))
                    .forEach(row -> feeder.flow.setLoad(
                            feeder.circuit.findLoad(row.getField("load")).orElseThrow(),
                            1e3 * number(row, "p_kw"),
                            1e3 * number(row, "q_kvar")));
            feeder.solve();
            Map<String, Complex> ours = feeder.voltages();

            assertThat(rows(name + "/computed/voltages.csv").stream()
                            .filter(row -> row.getField("scenario").equals(scenario)))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(bus -> PHASES.forEach(phase -> assertThat(
                                    ours.get(bus.getField("bus") + "." + phase).abs())
                            .isCloseTo(number(bus, "v" + Network.key(phase) + "_v"), within(1e-4))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grounding",
                "load_1ph_wye_cp",
                "load_3ph_delta_cp",
                "load_3ph_wye_cp",
                "load_3ph_wye_cz",
                "trans_dy"
            })
    void fourWire(String name) throws IOException {
        Map<String, Complex> ours =
                files(folder("four-wire"), "test_" + name + ".dss").voltages();

        assertThat(json("four-wire/test_" + name + ".json").path("bus").properties())
                .isNotEmpty()
                .allSatisfy(bus -> bus.getValue().path("vm").forEachEntry((node, volts) -> {
                    Complex stored = Complex.polar(
                            volts.asDouble(),
                            bus.getValue().path("va").path(node).asDouble());
                    assertThat(ours.get(bus.getKey() + "." + "ABCN".charAt(Integer.parseInt(node) - 1))
                                    .minus(stored)
                                    .abs())
                            .as("%s.%s", bus.getKey(), node)
                            .isLessThan(1e-3);
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "pandapower-two-substations/net.json,5e-5",
        "ieee-european-lv/pandapower/IEEE_European_LV_On_Peak_566.json,1e-3"
    })
    void pandapower(String name, double tolerance) throws IOException {
        Map<String, Complex> ours = Solved.text(Files.readString(path(name))).voltages();
        Function<String, List<Fields>> table = key -> {
            Fields frame = new Fields(json(name).path("_object").path(key)).nested("_object");
            return frame.rows("data", frame.node().path("columns"));
        };

        assertThat(table.apply("bus"))
                .isNotEmpty()
                .zipSatisfy(
                        table.apply("res_bus_3ph"),
                        (bus, stored) -> PHASES.forEach(phase -> assertThat(
                                        ours.get(Network.key(bus.text("name")) + "." + phase)
                                                        .abs()
                                                * Math.sqrt(3)
                                                / 1e3
                                                / bus.number("vn_kv"))
                                .isCloseTo(stored.number("vm_" + Network.key(phase) + "_pu"), within(tolerance))));
    }

    /** It has no stored solution, so what its transformers deliver is set against what its loads take and its cables lose. */
    @Test
    void schutterwaldImportsAndSolves() throws IOException {
        Solved town = Solved.text(Files.readString(path("pandapower-schutterwald/net.json")));
        double taken =
                town.model.network().loads().stream().mapToDouble(Load::watts).sum();
        Map<String, Complex> volts = town.voltages();
        Map<String, String> busbars = town.model.network().all(Transformer.class).stream()
                .collect(toMap(
                        Transformer::id,
                        transformer -> Network.key(transformer.secondary().bus())));
        double delivered = town.circuit.gauges().stream()
                .filter(gauge -> gauge.kind() == Gauge.Kind.TRANSFORMER_CURRENT)
                .mapToDouble(coil -> {
                    Complex busbar = volts.get(busbars.get(coil.element()) + "." + coil.conductor());
                    return busbar.re() * town.flow.phasor(coil).re()
                            + busbar.im() * town.flow.phasor(coil).im();
                })
                .sum();

        assertThat(List.of(
                        town.circuit.busCount(),
                        town.model.network().all(Line.class).size(),
                        town.model.network().loads().size()))
                .containsExactly(2940, 3000 - 1, 2757);
        assertThat(town.model.warnings())
                .filteredOn(warning -> warning.contains("off at both ends"))
                .hasSize(1);
        assertThat(delivered - taken).isBetween(0.0, town.flow.lossWatts());
        assertThat(town.flow.lossWatts() / taken).isBetween(0.005, 0.1);
    }

    @Test
    void simBench() throws IOException {
        Map<String, Complex> ours = files(folder("simbench-lv-rural1"), null).voltages();

        assertThat(rows("simbench-lv-rural1/NodePFResult.csv")).hasSize(15).allSatisfy(node -> {
            boolean low = node.getField("node").startsWith("LV");
            Complex volts = ours.get(Network.key(node.getField("node")) + ".A");
            assertThat(volts.abs() * Math.sqrt(3) / (low ? 400 : 20_000)).isCloseTo(number(node, "vm"), within(1e-5));
            assertAngle(volts, number(node, "va") - (low ? 150 : 0), 1e-3);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "pgm-gaia,asym_output,-1", "pgm-asym-line-neutral,asym_output,-1",
        "pgm-distribution-asym,asym_output_batch,0", "pgm-distribution-asym,asym_output_batch,1",
        "pgm-distribution-sym,sym_output_batch,0", "pgm-distribution-sym,sym_output_batch,1"
    })
    void powerGridModel(String name, String output, int scenario) {
        JsonNode input = json(name + "/input.json");
        JsonNode stored = json(name + "/" + output + ".json").path("data");
        if (scenario >= 0) {
            stored = stored.get(scenario);
            json(name + "/update_batch.json")
                    .path("data")
                    .get(scenario)
                    .forEachEntry((type, updates) -> updates.forEach(update -> input.path("data")
                            .path(type)
                            .valueStream()
                            .filter(element -> element.path("id").equals(update.path("id")))
                            .forEach(element -> ((ObjectNode) element).setAll((ObjectNode) update))));
        }
        Solved solved = Solved.text(input.toString());
        // A symmetric calculation spreads the unbalanced loads of its input evenly over the phases.
        for (int load = 0;
                output.startsWith("sym")
                        && load < solved.model.network().loads().size();
                load++) {
            Complex power = solved.model.network().loads().get(load).voltAmperes().stream()
                    .reduce(Complex.ZERO, Complex::plus);
            solved.flow.setLoad(load, power.re(), power.im());
        }
        solved.solve();
        Map<String, Complex> ours = solved.voltages();
        JsonNode limits = json(name + "/params.json");

        assertThat(stored.path("node").values())
                .isNotEmpty()
                .allSatisfy(node -> IntStream.range(0, 3).forEach(i -> {
                    double volts = node.path("u").isArray()
                            ? node.path("u").get(i).asDouble()
                            : node.path("u").asDouble() / Math.sqrt(3);
                    Complex found = ours.get(node.path("id").asString() + "." + PHASES.get(i));
                    assertThat(found.abs())
                            .isCloseTo(
                                    volts,
                                    within(limits.path("atol").asDouble()
                                            + limits.path("rtol").asDouble() * volts));
                    if (node.has("u_angle")) {
                        double radians = node.path("u_angle").isArray()
                                ? node.path("u_angle").get(i).asDouble()
                                : node.path("u_angle").asDouble() - 2 * Math.PI * i / 3;
                        assertAngle(
                                found,
                                Math.toDegrees(radians),
                                Math.toDegrees(limits.path("atol").asDouble()
                                        + limits.path("rtol").asDouble() * Math.abs(radians)));
                    }
                }));
    }
}
