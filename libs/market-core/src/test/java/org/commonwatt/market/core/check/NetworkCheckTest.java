package org.commonwatt.market.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonwatt.contracts.Json;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.solver.Circuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On resistive lines from a stiff 245 V source, a home at V volts can feed in V·(V − 245) / R watts. */
public class NetworkCheckTest {

    private static final List<Element> SPURS = List.of(line("0", "1", 0.1, 0), line("0", "2", 0.5, 0));
    private static final List<Load> HOMES = List.of(home("near", "1", Conductor.A), home("far", "2", Conductor.A));

    private final List<Reserve> reserves = new ArrayList<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<String, Object> settings = new HashMap<>(
            Map.of("minVolts", 216.2, "maxVolts", 253, "importPowerFactor", 1, "maxUnbalancePercent", 50));
    private double sourceVolts = 245;
    private double[] curtailedLately = new double[3];

    public static Line line(String from, String to, double selfOhms, double mutualOhms) {
        return new Line(
                "to " + to,
                Node.of(from, Conductor.PHASES),
                Node.of(to, Conductor.PHASES),
                ConductorMatrix.of(3, (row, column) -> new Complex(row == column ? selfOhms : mutualOhms, 0)),
                ConductorMatrix.diagonal(3, Complex.ZERO));
    }

    public static Load home(String id, String bus, Conductor... phases) {
        return new Load(id, Port.wye(bus, List.of(phases), Conductor.EARTH), 230, 0, 0, Load.Response.CONSTANT_POWER);
    }

    public static Circuit circuit(double sourceVolts, List<Element> lines, List<Load> homes) {
        List<Element> elements = new ArrayList<>(lines);
        elements.add(
                new Source("grid", "0", sourceVolts * Math.sqrt(3), 1, ConductorMatrix.diagonal(3, Source.STIFF_OHMS)));
        return new Circuit(new Network(elements, homes));
    }

    private NetworkVerdict check(List<Element> lines, List<Load> homes, double... watts) {
        return new NetworkCheck(
                        circuit(sourceVolts, lines, homes), Json.LENIENT.convertValue(settings, NetworkSettings.class))
                .check(
                        IntStream.range(0, watts.length)
                                .mapToObj(load -> new Position(load, watts[load], 0.05, curtailedLately[load]))
                                .toList(),
                        reserves,
                        instructions);
    }

    private NetworkVerdict twoSpurs(double... watts) {
        return check(SPURS, HOMES, watts);
    }

    private void instruct(
            Instruction.Type type, Instruction.Direction direction, String kw, boolean each, String element) {
        instructions.add(new Instruction(
                "dso", "n", type, direction, new BigDecimal(kw), each, element, Instant.MIN, Instant.MAX));
    }

    private static Condition remedied(NetworkVerdict verdict, boolean holds) {
        assertThat(verdict)
                .isInstanceOfSatisfying(
                        NetworkVerdict.Constrained.class,
                        found -> assertThat(found.remedied().isWithinLimits()).isEqualTo(holds));
        return ((NetworkVerdict.Constrained) verdict).remedied();
    }

    /** Each expected action is a position and then its watts, which may be up to {@code slack} to the safe side. */
    private static void assertActions(NetworkVerdict verdict, int slack, long... expected) {
        assertThat(verdict.actions()).hasSize(expected.length / 2);
        for (int i = 0; i < expected.length / 2; i++) {
            NetworkVerdict.Action action = verdict.actions().get(i);
            long watts = expected[2 * i + 1];
            assertThat(action.position()).isEqualTo(expected[2 * i]);
            if (action instanceof NetworkVerdict.Action.Cap cap) {
                assertThat(cap.watts()).isBetween(watts - slack, watts);
            } else {
                assertThat(Long.signum(watts) * ((NetworkVerdict.Action.Call) action).watts())
                        .isBetween(Math.abs(watts), Math.abs(watts) + slack);
            }
        }
    }

    @Test
    void leavesAloneWhatTheNetworkCanCarryAndSaysHowMuchMoreItCould() {
        assertThat(twoSpurs(-6000, -4047)).isInstanceOf(NetworkVerdict.WithinLimits.class);
        Condition idle = ((NetworkVerdict.WithinLimits) twoSpurs(0, 0)).condition();

        // The far home reaches each limit first, and takes half. The estimate keeps the voltage at 245 V.
        assertThat(idle.exportHeadroomWatts()).isCloseTo(2L * 245 * 8 * 2, within(1L));
        assertThat(idle.importHeadroomWatts()).isCloseTo(Math.round(2 * 245 * 28.8 * 2), within(1L));
    }

    @Test
    void leastCostLimitsOnlyTheHomeThatCausesTheRise() {
        var verdict = twoSpurs(-6000, -8096);

        assertActions(verdict, 8, 1, 4048);
        assertThat(remedied(verdict, true).nearest().element()).isEqualTo("far");
        assertThat(remedied(verdict, true).maxVolts()).isLessThanOrEqualTo(253);
    }

    @Test
    void equalShareTakesTheSameFractionFromAll() {
        settings.put("curtailment", "equal-share");

        assertActions(twoSpurs(-6000, -8096), 6, 0, 3000, 1, 4048);
    }

    @Test
    void rotationSparesTheHomeThatHasLostMost() {
        var chain = List.<Element>of(line("0", "1", 0.4, 0), line("1", "2", 0.1, 0));
        settings.put("curtailment", "rotated");
        assertThat(check(chain, HOMES, -3000, -3000).actions())
                .extracting(NetworkVerdict.Action::position)
                .containsExactly(1);

        curtailedLately = new double[] {0, 2};

        // The far home's 3000 W at 253 V raise its own cable by 1.186 V, which leaves 17.04 A for the first.
        assertActions(check(chain, HOMES, -3000, -3000), 8, 0, 1304);
    }

    @Test
    void followsARiseThatCurtailingOnePhaseCausesOnAnother() {
        var verdict = check(
                List.of(line("0", "1", 0.5, 0.25)),
                List.of(home("a", "1", Conductor.A), home("b", "1", Conductor.B)),
                -12_000,
                -6500);

        assertThat(((NetworkVerdict.Constrained) verdict).planned().minVolts()).isLessThan(253);
        assertThat(verdict.actions())
                .extracting(NetworkVerdict.Action::position)
                .containsExactly(0, 1);
        assertThat(remedied(verdict, true).maxVolts()).isBetween(252.98, 253.0);
    }

    @Test
    void aCablesRatingBindsLessItsSafetyMargin() {
        settings.putAll(Map.of("cableAmps", Map.of("TO 1", 25), "safetyMargin", 0.2));
        var verdict = twoSpurs(-9000, 0);

        assertActions(verdict, 4, 0, 20 * 247);
        assertThat(remedied(verdict, true).nearest())
                .extracting("limit", "element", "bound")
                .containsExactly(LimitKind.CABLE, "to 1", 20.0);
        assertThat(remedied(verdict, true).maxLoadingPercent()).isBetween(79.9, 80.0);
        assertActions(twoSpurs(0, -4000), 8, 1, Math.round(249.32 * 4.32 / 0.5));
    }

    /** One phase alone raises the negative sequence as much as the positive: by a third of its own rise. */
    @Test
    void unbalanceBinds() {
        settings.put("maxUnbalancePercent", 0.5);
        double rise = 3 * 245 * 0.005 / 0.995;
        var verdict = twoSpurs(0, -4000);

        assertActions(verdict, 3, 1, (long) ((245 + rise) * rise / 0.5));
        assertThat(remedied(verdict, true).nearest().limit()).isEqualTo(LimitKind.UNBALANCE);
    }

    @Test
    void anUnderVoltageThatNoCurtailmentCuresStillGetsTheOverVoltageCured() {
        Condition kept = remedied(twoSpurs(70_000, -8096), false);

        assertThat(kept.nearest().element()).isEqualTo("near");
        assertThat(kept.maxVolts()).isBetween(252.98, 253.0);
    }

    @Test
    void aSourceAboveTheLimitIsForTheDso() {
        sourceVolts = 254;

        assertThat(remedied(twoSpurs(100, -2000), false).maxVolts()).isBetween(254.0, 254.1);
    }

    @Test
    void noAnswerIsNeverSafe() {
        assertThat(twoSpurs(0, 500_000)).isInstanceOf(NetworkVerdict.Undetermined.class);
        assertThat(twoSpurs()).isInstanceOf(NetworkVerdict.Undetermined.class);
    }

    private NetworkVerdict paladinsChain() {
        sourceVolts = 230;
        settings.put("importPowerFactor", 0.9);
        List<Element> chain = IntStream.range(0, 3)
                .<Element>mapToObj(i -> new Line(
                        "section " + i,
                        Node.of("" + i, List.of(Conductor.A)),
                        Node.of("" + (i + 1), List.of(Conductor.A)),
                        ConductorMatrix.diagonal(1, new Complex(0.1, 0.02)),
                        ConductorMatrix.diagonal(1, Complex.ZERO)))
                .toList();
        return check(
                chain,
                IntStream.rangeClosed(1, 3)
                        .mapToObj(bus -> home("home " + bus, "" + bus, Conductor.A))
                        .toList(),
                5000,
                5000,
                5000);
    }

    /** Paladin et al. (2021): what restores 0.94 pu from each bus, with the homes' reactive power unchanged. */
    @ParameterizedTest
    @CsvSource({"2,953", "1,1433", "0,2913"})
    void reserveIsCalledByHowMuchItsPlaceHelps(int position, long watts) {
        IntStream.rangeClosed(0, position).forEach(i -> reserves.add(new Reserve("r" + i, i, -4000, 0.14, true)));

        assertActions(paladinsChain(), 10, position, -watts);
    }

    @Test
    void aReserveThatIsTooSmallIsCalledWholeAndTheRestIsForTheDso() {
        reserves.add(new Reserve("r", 2, -400, 0.14, true));
        var verdict = paladinsChain();

        assertActions(verdict, 0, 2, -400);
        assertThat(remedied(verdict, false).minVolts() / 230).isCloseTo(0.93649, within(5e-6));
    }

    @Test
    void reserveGoesBeforeCurtailmentAndOnlyWhereItHelps() {
        reserves.addAll(List.of(new Reserve("near", 0, 3000, 0.01, true), new Reserve("far", 1, 1000, 0.3, true)));

        assertActions(twoSpurs(-6000, -8096), 8, 1, 5048, 1, 1000);
        assertThat(twoSpurs(-6000, -4000).actions()).isEmpty();
    }

    @Test
    void obeysALimitOnTheSumBehindAnElement() {
        instruct(Instruction.Type.LIMIT, Instruction.Direction.EXPORT, "0", false, "to 1");

        assertActions(twoSpurs(-6000, -2000), 0, 0, 0);
        assertThat(remedied(twoSpurs(-6000, -2000), true).nearest().limit()).isEqualTo(LimitKind.INSTRUCTION);
    }

    @Test
    void obeysALimitOnEachConnection() {
        instruct(Instruction.Type.LIMIT, Instruction.Direction.IMPORT, "4.2", true, null);

        assertActions(twoSpurs(7000, 100), 0, 0, 4200);
        assertThat(remedied(twoSpurs(7000, 100), true).nearest().value()).isEqualTo(4200);
        assertThat(twoSpurs(700, 100)).isInstanceOf(NetworkVerdict.WithinLimits.class);
        reserves.add(new Reserve("r", 0, -9000, 0.14, true));
        assertActions(twoSpurs(7000, 100), 0, 0, -2800);
    }

    @Test
    void demandGivesWayForTheExportThatIsCurtailedUnderALimitOnImport() {
        instruct(Instruction.Type.LIMIT, Instruction.Direction.IMPORT, "12", false, null);

        assertActions(twoSpurs(20_000, -10_000), 8, 0, 16_048, 1, 4048);
    }

    @Test
    void anInstructionIsObeyedEvenWhereThePowerFlowHasNoAnswer() {
        instruct(Instruction.Type.LIMIT, Instruction.Direction.IMPORT, "5", false, null);

        assertActions(twoSpurs(20_000, 80_000), 0, 0, 1000, 1, 4000);
    }

    @Test
    void equalShareLeavesOutWhomAnInstructionDoesNotReach() {
        settings.put("curtailment", "equal-share");
        instruct(Instruction.Type.LIMIT, Instruction.Direction.EXPORT, "0", false, "to 2");

        assertActions(twoSpurs(-6000, -1000), 0, 1, 0);
    }

    /** The near home's export feeds the far one, and keeps their common cable within its rating. */
    @Test
    void equalShareGivesWayWhereItCannotCure() {
        settings.putAll(Map.of("curtailment", "equal-share", "cableAmps", Map.of("to 1", 10)));
        var lines = List.<Element>of(line("0", "1", 0.01, 0), line("0", "2", 0.5, 0));
        var verdict = check(
                lines,
                List.of(home("roof", "1", Conductor.A), home("far", "2", Conductor.A), home("shop", "1", Conductor.A)),
                -9000,
                -8096,
                9000);

        assertActions(verdict, 8, 1, 4048);
        remedied(verdict, true);
    }

    /** Norbu (2023), in steps of 1 kW, finds 34 kW of the 40 too much and 33 kW fine, beside a load of 2 kW. */
    @Test
    void aBatteryChargesBeforeAnyExportIsCurtailed() {
        sourceVolts = 236.71;
        settings.put("maxVolts", 1.1 * 236.71);
        List<Conductor> phase = List.of(Conductor.A);
        List<Element> cable = List.of(Line.link(
                "cable", Node.of("0", phase), Node.of("1", phase), ConductorMatrix.diagonal(1, new Complex(0.2, 0.1))));
        List<Load> plant = List.of(home("plant", "1", Conductor.A));
        var alone = (NetworkVerdict.Constrained) check(cable, plant, -38_000);
        assertThat(alone.planned().maxVolts() / 236.71).isCloseTo(1.11934, within(5e-6));
        assertActions(alone, 1000, 0, 32_000);

        reserves.add(new Reserve("battery", 0, 8000, 0.5, false));

        assertActions(check(cable, plant, -38_000), 1000, 0, 6000);
    }

    @Test
    void flexibilityComesFromReserveAndThenFromDemandInProportion() {
        instruct(Instruction.Type.FLEXIBILITY, Instruction.Direction.IMPORT, "3", false, null);
        reserves.add(new Reserve("r", 1, -1000, 0.14, true));

        assertActions(twoSpurs(6000, 2000), 0, 0, 4500, 1, 1500, 1, -1000);
    }

    @Test
    void aLoadWithNoMeterCanDrawWhatTheMembersDo() {
        settings.putAll(Map.of("nonMemberLoad", "member-mean", "nonMemberLoadScale", 2));

        assertThat(((NetworkVerdict.WithinLimits) twoSpurs(1200)).condition().minVolts())
                .isCloseTo(240, within(1e-5));
    }
}
