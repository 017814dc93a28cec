package org.commonwatt.powerflow.formats;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.UnreadableFileException;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.ShortCircuit;
import org.commonwatt.powerflow.model.Source;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A network as pandapower's {@code to_json} saves it, from version 2 on. */
final class PandapowerFormat implements NetworkFormat {

    private static final Pattern SIGN = Pattern.compile("pandapowerNet|\"DataFrame\"");

    /** Tables of elements that are not modelled. Any other table that is not read holds results, costs or drawings. */
    private static final List<String> UNSUPPORTED_TABLES = List.of(
            "gen",
            "trafo3w",
            "impedance",
            "xward",
            "dcline",
            "svc",
            "ssc",
            "tcsc",
            "vsc",
            "b2b_vsc",
            "vsc_stacked",
            "vsc_bipolar",
            "line_dc");

    /** What pandapower's three-phase power flow multiplies a grid's short-circuit impedance by. */
    private static final double VOLTAGE_FACTOR = 1.1;

    @Override
    public String id() {
        return "pandapower";
    }

    @Override
    public boolean recognises(ModelFiles files) throws IOException {
        return !files.jsonWith(SIGN).isEmpty();
    }

    @Override
    public Network read(ModelFiles files, Consumer<String> warnings) throws IOException {
        Fields file = Fields.parse(files.oneJsonWith(SIGN));
        return new Reading(file.has("_object") ? file.nested("_object") : file, warnings).network();
    }

    private static final class Reading {

        private final Fields net;
        private final Consumer<String> warnings;
        private final SequenceModel model;
        private final ElementNames busNames = new ElementNames();
        private final ElementNames branchNames = new ElementNames();
        private final ElementNames loadNames = new ElementNames();

        /** Each as kind, element and bus. */
        private final Set<List<String>> openSwitches = new HashSet<>();

        Reading(Fields net, Consumer<String> warnings) {
            this.net = net;
            this.warnings = warnings;
            model = new SequenceModel(warnings);
        }

        Network network() {
            forEach(
                    "bus",
                    (index, row) -> model.addBus(
                            index,
                            new SequenceModel.Bus(
                                    busNames.unique(row.text("name", index), index),
                                    1e3 * row.positive("vn_kv"),
                                    row.flag("in_service", true))));
            for (String table : UNSUPPORTED_TABLES) {
                forEachInService(table, new ElementNames(), (name, row) -> {
                    throw new BadValueException(NetworkFormat.UNSUPPORTED);
                });
            }
            forEach(
                    "controller",
                    (index, row) -> warnings.accept(
                            "Controllers are not run: taps and powers are held as the model has them. The setting taps overrules a tap."));
            forEach("switch", this::addSwitch);
            forEachInService("ext_grid", branchNames, this::addSource);
            forEachInService("trafo", branchNames, this::addTransformer);
            forEachInService("line", branchNames, this::addLine);
            forEachInService("shunt", branchNames, this::addShunt);
            forEachInService("load", loadNames, (name, row) -> addLoad(name, row, balanced(row), false));
            forEachInService("asymmetric_load", loadNames, (name, row) -> addLoad(name, row, byPhase(row), false));
            forEachInService("storage", loadNames, (name, row) -> addLoad(name, row, balanced(row), false));
            forEachInService("motor", loadNames, (name, row) -> addLoad(name, row, motor(row), false));
            forEachInService("sgen", loadNames, (name, row) -> addLoad(name, row, balanced(row), true));
            forEachInService("asymmetric_sgen", loadNames, (name, row) -> addLoad(name, row, byPhase(row), true));
            forEachInService("ward", loadNames, this::addWard);
            return model.build();
        }

        private void forEach(String name, BiConsumer<String, Fields> reader) {
            Fields table = new Fields(net.node().path(name)).nested("_object");
            if (!table.node().isEmpty() && !table.has("columns")) {
                throw UnreadableFileException.malformed("The table " + name
                        + " is in an older layout; load the file in pandapower 2 or later and save it again.");
            }
            List<Fields> rows = table.rows("data", table.node().path("columns"));
            for (int i = 0; i < rows.size(); i++) {
                Fields row = rows.get(i);
                JsonNode index = table.node().path("index").path(i);
                Fields.reading(name + " " + BadValueException.quote(index.toString()), () -> {
                    if (row.node() instanceof ObjectNode object) {
                        object.set("index", index);
                    }
                    reader.accept(row.text("index"), row);
                });
            }
        }

        private void forEachInService(String table, ElementNames names, BiConsumer<String, Fields> reader) {
            forEach(table, (index, row) -> {
                String name = names.unique(row.text("name", table + " " + index), table + " " + index);
                if (row.flag("in_service", true)) {
                    reader.accept(name, row);
                } else {
                    model.leaveOut(name);
                }
            });
        }

        private void addSwitch(String index, Fields row) {
            if (row.text("et").equals("b")) {
                // A switch's impedance has an R/X of 2 unless a calculation says otherwise.
                model.addSwitch(
                        "switch " + index,
                        new SequenceModel.End(model.bus(row.text("bus")), row.flag("closed", true)),
                        new SequenceModel.End(model.bus(row.text("element")), true),
                        ShortCircuit.impedance(row.number("z_ohm", 0), 2));
            } else if (!row.flag("closed", true)) {
                openSwitches.add(List.of(row.text("et"), row.text("element"), row.text("bus")));
            }
        }

        /** The grid holds its positive-sequence voltage. The solver has one impedance for that and the negative sequence. */
        private void addSource(String name, Fields row) {
            SequenceModel.Bus bus = model.bus(row.text("bus"));
            Complex zero = Source.STIFF_OHMS;
            if (row.has("s_sc_max_mva") && row.number("x0x_max", 0) > 0) {
                double ohms = VOLTAGE_FACTOR * bus.volts() * bus.volts() / (1e6 * row.positive("s_sc_max_mva"));
                zero = zero.plus(new Complex(row.number("r0x0_max", 0), 1)
                        .times(row.number("x0x_max")
                                * ShortCircuit.impedance(ohms, row.number("rx_max", 0))
                                        .im()));
            }
            // Sequence impedances too far apart cannot share one matrix.
            Complex positive = zero.times(1e-5).plus(Source.STIFF_OHMS);
            model.addSource(name, bus, row.positive("vm_pu"), row.number("va_degree", 0), positive, zero);
        }

        private void addLine(String name, Fields row) {
            double km = row.notNegative("length_km");
            double parallel = row.positive("parallel", 1);
            Complex positive = new Complex(row.number("r_ohm_per_km"), row.number("x_ohm_per_km"));
            Complex zero = new Complex(row.number("r0_ohm_per_km", 0), row.number("x0_ohm_per_km", 0));
            double perNanofarad = 2 * Math.PI * net.positive("f_hz", 50) * 1e-9;
            double nanofarads = row.number("c_nf_per_km", 0);
            model.addLine(
                    name,
                    end(row, "l", "from_bus"),
                    end(row, "l", "to_bus"),
                    ConductorMatrix.fromSequence(
                                    3, positive, zero.abs() > 0 ? zero : model.assumedZeroSequence(positive))
                            .times(km / parallel),
                    ConductorMatrix.fromSequence(
                                    3,
                                    new Complex(1e-6 * row.number("g_us_per_km", 0), perNanofarad * nanofarads),
                                    new Complex(
                                            1e-6 * row.number("g0_us_per_km", 0),
                                            perNanofarad * row.number("c0_nf_per_km", nanofarads)))
                            .times(km * parallel),
                    row.text("std_type", ""),
                    1e3 * row.rating("max_i_ka") * row.positive("df", 1) * parallel);
        }

        private void addTransformer(String name, Fields row) {
            SequenceModel.End from = end(row, "t", "hv_bus");
            SequenceModel.End to = end(row, "t", "lv_bus");
            PandapowerTransformer transformer = new PandapowerTransformer(row, warnings);
            model.addTransformer(
                    transformer.between(name, from.bus(), to.bus()),
                    transformer.group(),
                    transformer.magnetising(),
                    from,
                    to);
        }

        private void addShunt(String name, Fields row) {
            if (row.flag("step_dependency_table", false)) {
                throw new BadValueException("its steps are in a table, which is not read");
            }
            SequenceModel.Bus bus = model.bus(row.text("bus"));
            Complex siemens = new Complex(row.number("p_mw", 0), -row.number("q_mvar"))
                    .times(row.number("step", 1) / Math.pow(row.positive("vn_kv", bus.volts() / 1e3), 2));
            model.addShunt(name, bus, siemens, siemens);
        }

        private void addWard(String name, Fields row) {
            SequenceModel.Bus bus = model.bus(row.text("bus"));
            Complex siemens =
                    new Complex(row.number("pz_mw"), -row.number("qz_mvar")).times(1e6 / (bus.volts() * bus.volts()));
            model.addShunt(name, bus, siemens, siemens);
            addLoad(name, row, SequenceModel.balanced(row.number("ps_mw"), row.number("qs_mvar")), false);
        }

        /** {@code mega} is in MW and Mvar. */
        private void addLoad(String name, Fields row, List<Complex> mega, boolean generator) {
            double impedance = row.number("const_z_percent", 0);
            double current = row.number("const_i_percent", 0);
            model.addLoad(
                    name,
                    model.bus(row.text("bus")),
                    mega.stream()
                            .map(power -> power.times(1e6 * row.number("scaling", 1)))
                            .toList(),
                    row.text("type", "").equalsIgnoreCase("delta"),
                    new Load.Response(
                            row.number("const_z_p_percent", impedance) / 100,
                            row.number("const_i_p_percent", current) / 100,
                            row.number("const_z_q_percent", impedance) / 100,
                            row.number("const_i_q_percent", current) / 100),
                    generator);
        }

        private SequenceModel.End end(Fields row, String kind, String column) {
            return new SequenceModel.End(
                    model.bus(row.text(column)),
                    !openSwitches.contains(List.of(kind, row.text("index"), row.text(column))));
        }

        private static List<Complex> balanced(Fields row) {
            return SequenceModel.balanced(row.number("p_mw"), row.number("q_mvar", 0));
        }

        private static List<Complex> byPhase(Fields row) {
            return Stream.of("a", "b", "c")
                    .map(phase -> new Complex(row.number("p_" + phase + "_mw"), row.number("q_" + phase + "_mvar", 0)))
                    .toList();
        }

        private static List<Complex> motor(Fields row) {
            double megawatts = row.number("pn_mech_mw")
                    * row.number("loading_percent", 100)
                    / row.positive("efficiency_percent", 100);
            return SequenceModel.balanced(megawatts, Load.varsAt(megawatts, Math.min(1, row.positive("cos_phi"))));
        }
    }
}
