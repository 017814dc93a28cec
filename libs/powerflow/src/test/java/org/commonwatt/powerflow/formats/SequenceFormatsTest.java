package org.commonwatt.powerflow.formats;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.solver.Gauge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One feeder in each format: a 250 kVA transformer of 1 + j3.873%, 250 m of 0.32 + j0.08 Ω/km, and 30 kW at unity power factor. */
class SequenceFormatsTest {

    private static final String OURS = """
            {'transformer': {'kva': 250}, 'cables': {'al95': {'ohmsPerKm': 0.32, 'amps': 200}},
             'lines': [{'from': 'Busbar', 'to': 'end', 'metres': 250, 'cable': 'AL95'}],
             'loads': [{'id': 'shop', 'bus': 'End', 'phases': 'ABC', 'kw': 30}]}""";

    private static final String GRID_MODEL = """
            {'version': '1.0', 'type': 'input', 'attributes': {'node': ['id', 'u_rated']}, 'data': {
             'line': [{'id': 4, 'from_node': 2, 'to_node': 3, 'from_status': 1, 'to_status': 1, 'r1': 0.08, 'x1': 0.02, 'c1': 0, 'r0': 0.32, 'x0': 0.08, 'i_n': 200}],
             'node': [[1, 11000], [2, 400], [3, 400]],
             'transformer': [{'id': 5, 'from_node': 1, 'to_node': 2, 'u1': 11000, 'u2': 400, 'sn': 250000, 'uk': 0.04, 'pk': 2500, 'i0': 0, 'p0': 0,
               'winding_from': 2, 'winding_to': 1, 'clock': 11, 'tap_side': 0, 'tap_pos': 0, 'tap_min': -2, 'tap_max': 2, 'tap_size': 275}],
             'source': [{'id': 6, 'node': 1, 'u_ref': 1, 'sk': 1e30}],
             'sym_load': [{'id': 7, 'node': 3, 'status': 1, 'type': 0, 'p_specified': 30000, 'q_specified': 0}]}}""";

    private static final Map<String, String> SIMBENCH = Map.of(
            "Node.csv",
                    "id;vmSetp;vaSetp;vmR\nmv;1.000;0;11\nbar;NULL;NULL;0.4\naux;NULL;NULL;0.4\nend;NULL;NULL;0.4\n",
            "ExternalNet.csv", "id;node;calc_type\ngrid;mv;vavm\n",
            "Switch.csv", "id;nodeA;nodeB;cond\ns1;bar;aux;1\ns2;bar;end;0\n",
            "TransformerType.csv",
                    "id;sR;vmHV;vmLV;va0;vmImp;pCu;pFe;iNoLoad;tapside;dVm;dVa;tapNeutr\nt;0.25;11;0.4;150;4;2.5;0;0;HV;2.5;0;0\n",
            "Transformer.csv", "id;nodeHV;nodeLV;type;tappos;autoTap\nt1;mv;bar;t;0;0\n",
            "LineType.csv", "id;r;x;b;iMax\nal95;0.32;0.08;0;200\n",
            "Line.csv", "id;nodeA;nodeB;type;length;loadingMax\nl1;aux;end;al95;0.25;100\n",
            "Load.csv", "id;node;pLoad;qLoad\nshop;end;0.04;0\n",
            "RES.csv", "id;node;calc_type;pRES;qRES\nroof;end;pq;0.01;0\n");

    private static String pandapower(String... moreTables) {
        return Stream.concat(
                        Stream.of(
                                "bus|name vn_kv|['mv',11],[null,0.4],['end',0.4]",
                                "ext_grid|bus vm_pu|[0,1]",
                                "trafo|hv_bus lv_bus sn_mva vn_hv_kv vn_lv_kv vk_percent vkr_percent shift_degree parallel|[0,1,0.125,11,0.4,4,1,150,2]",
                                "line|from_bus to_bus length_km r_ohm_per_km x_ohm_per_km max_i_ka|[1,2,0.25,0.32,0.08,0.2],[1,2,0.1,0.1,0.1,NaN]",
                                "switch|bus element et closed|[2.0,1,'l',false]",
                                "load|bus p_mw scaling in_service|[2,0.06,0.5,true],[2,9,1,false]"),
                        Stream.of(moreTables))
                .map(table -> table.split("\\|", -1))
                .map(table -> "'%s': {'_class': 'DataFrame', '_object': '%s'}"
                        .formatted(
                                table[0],
                                "{'columns':['%s'],'index':[0,1,2],'data':[%s]}"
                                        .formatted(table[1].replace(" ", "','"), table[2])
                                        .replace("'", "\\'")))
                .collect(joining(",", "{'_class': 'pandapowerNet', '_object': {", "}}"));
    }

    /** The larger root of V⁴ + (2·R·P − E²)·V² + |Z|²·P² = 0. */
    private static double voltsBehind(double source, double r, double x, double watts) {
        double half = source * source / 2 - r * watts;
        return Math.sqrt(half + Math.sqrt(half * half - (r * r + x * x) * watts * watts));
    }

    private static void assertSolves(Solved solved, String end) {
        double volts = voltsBehind(400 / Math.sqrt(3), 0.0064 + 0.08, 0.0064 * Math.sqrt(15) + 0.02, 10_000);
        assertThat(solved.volts(end + ".C").abs()).isCloseTo(volts, within(2e-5));
        assertThat(solved.flow.lossWatts()).isCloseTo(3 * 0.0864 * Math.pow(10_000 / volts, 2), within(0.01));
        assertThat(solved.circuit.gauges().stream()
                        .filter(gauge -> gauge.kind() == Gauge.Kind.LINE_CURRENT && gauge.rated() == 200))
                .hasSize(3)
                .allSatisfy(line -> assertThat(solved.flow.read(line)).isCloseTo(10_000 / volts, within(1e-4)));
    }

    @Test
    void everyFormatGivesTheClosedForm() {
        assertSolves(Solved.json(OURS), "end");
        assertSolves(Solved.json(GRID_MODEL), "3");
        assertSolves(Solved.json(pandapower()), "end");
        assertSolves(Solved.files(SIMBENCH, null), "end");
        assertSolves(
                Solved.files(
                        SIMBENCH.entrySet().stream()
                                .collect(toMap(
                                        Map.Entry::getKey,
                                        file -> file.getValue().replace('.', ','))),
                        null),
                "end");
    }

    @Test
    void aSinglePhaseLoadMeetsItsNeutralAndUnbalancesTheBus() {
        Solved solved = Solved.json(OURS.replace("'ABC', 'kw': 30", "'B', 'kw': 7"));
        double volts = voltsBehind(400 / Math.sqrt(3), 0.0064 + 0.16, 0.0064 * Math.sqrt(15) + 0.04, 7000);

        assertThat(solved.volts("end.B").abs()).isCloseTo(volts, within(2e-5));
        // A third of its current is of negative sequence, and as much of positive.
        double drop = 7000 / volts / 3 * Math.hypot(0.0864, 0.0064 * Math.sqrt(15) + 0.02);
        assertThat(solved.flow.read(solved.gauge(Gauge.Kind.UNBALANCE, "end")))
                .isCloseTo(drop / (400 / Math.sqrt(3) - 7000 / volts / 3 * 0.0864), within(2e-6));
    }

    @ParameterizedTest
    @CsvSource({"2,1,5", "1,1,0", "1,1,6", "0,4,5", "1,2,1", "0,0,0", "2,2,4"})
    void everyVectorGroupTurnsByItsClockAndFollowsItsTap(int from, int to, int clock) {
        Solved solved = Solved.json(GRID_MODEL
                .replace(
                        "'winding_from': 2, 'winding_to': 1, 'clock': 11",
                        "'winding_from': %d, 'winding_to': %d, 'clock': %d".formatted(from, to, clock))
                .replace("'tap_pos': 0", "'tap_pos': -2"));
        Complex reference =
                Solved.json(GRID_MODEL.replace("'tap_pos': 0", "'tap_pos': -2")).volts("3.A");

        assertThat(solved.volts("3.A").abs())
                .isCloseTo(
                        voltsBehind(400 / Math.sqrt(3) / 0.95, 0.0864, 0.0064 * Math.sqrt(15) + 0.02, 10_000),
                        within(2e-5));
        assertThat(Math.IEEEremainder(solved.volts("3.A").degrees() - reference.degrees() + 30 * (clock - 11), 360))
                .isCloseTo(0, within(1e-6));
    }

    @Test
    void aRatingAloneCarriesItsKilovoltAmperes() {
        Solved solved = Solved.json("{'transformer': {'kva': 50}}");
        solved.flow.setLoad(0, -30_000, 40_000);
        solved.solve();
        Gauge transformer = solved.gauge(Gauge.Kind.TRANSFORMER_CURRENT, "transformer");

        assertThat(solved.flow.read(transformer) / transformer.rated()).isCloseTo(1, within(1e-6));
    }

    @Test
    void refusesByName() {
        Map.of(
                        OURS.replace("'AL95'", "'cu16'"), "lines[0]: cable 'cu16' is not among",
                        OURS.replace("metres", "meters"), "the field 'meters' is unknown",
                        OURS.replace("'kva': 250", "'kva': '250'"), "kva '\"250\"' is not a finite number",
                        OURS.replace("'Busbar'", "'elsewhere'"), "Bus elsewhere is on an island",
                        OURS.substring(0, 90), "is broken at line 2",
                        GRID_MODEL.replace("'sym_load'", "'three_winding_transformer'"),
                                "'three_winding_transformer' '7': this kind of element is not supported",
                        GRID_MODEL.replace("'node': 3", "'node': 9"), "there is no bus '9'",
                        GRID_MODEL.replace("'to_status': 1", "'to_status': 0"), "Load 7 is connected to bus 3",
                        pandapower("gen|bus p_mw vm_pu|[2,0.01,1]"), "gen '0': this kind of element is not supported",
                        pandapower().replace("p_mw", "p_kw"), "load '0': p_mw is missing")
                .forEach((model, message) ->
                        assertThatThrownBy(() -> Solved.json(model)).hasMessageContaining(message));
    }
}
