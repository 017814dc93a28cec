package org.commonwatt.market.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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

/** On resistive lines from a stiff 245 V source, a home at V volts can feed in V·(V − 245) / R watts. */
class NetworkCheckTest {
    private static final ConductorMatrix STIFF =
            ConductorMatrix.fromSequence(3, new Complex(1e-9, 0), new Complex(1e-9, 0));

    private static Line line(String from, String to, double selfOhms, double mutualOhms) {
        return new Line(
                to,
                Node.of(from, Conductor.PHASES),
                Node.of(to, Conductor.PHASES),
                ConductorMatrix.of(3, (row, column) -> new Complex(row.equals(column) ? selfOhms : mutualOhms, 0)),
                ConductorMatrix.of(3, (row, column) -> Complex.ZERO));
    }

    private static Load home(String id, String bus, Conductor phase) {
        return new Load(id, Port.wye(bus, List.of(phase), Conductor.EARTH), 230, 0, 0, Load.Response.CONSTANT_POWER);
    }

    private static NetworkVerdict check(
            double sourceVolts, Curtailment rule, List<Element> lines, List<Load> homes, double... watts) {
        List<Element> elements = new ArrayList<>(lines);
        elements.add(new Source("grid", "0", sourceVolts * Math.sqrt(3), 1, STIFF));
        var check = new NetworkCheck(
                new Circuit(new Network(elements, homes)), new NetworkSettings(216.2, 253.0, null, 1, rule));
        return check.check(IntStream.range(0, watts.length)
                .mapToObj(load -> new Position(load, watts[load], 0.05))
                .toList());
    }

    private static NetworkVerdict twoSpurs(double sourceVolts, Curtailment rule, double... watts) {
        return check(
                sourceVolts,
                rule,
                List.of(line("0", "1", 0.1, 0), line("0", "2", 0.5, 0)),
                List.of(home("near", "1", Conductor.A), home("far", "2", Conductor.A)),
                watts);
    }

    private static NetworkVerdict.Constrained constrained(NetworkVerdict verdict, boolean remedied) {
        assertThat(verdict)
                .isInstanceOfSatisfying(
                        NetworkVerdict.Constrained.class,
                        found -> assertThat(found.remedied()).isEqualTo(remedied));
        return (NetworkVerdict.Constrained) verdict;
    }

    @Test
    void leavesAloneWhatTheNetworkCanCarry() {
        assertThat(twoSpurs(245, Curtailment.LEAST_COST, -6000, -4047)).isInstanceOf(NetworkVerdict.WithinLimits.class);
    }

    @Test
    void leastCostLimitsOnlyTheHomeThatCausesTheRise() {
        var verdict = constrained(twoSpurs(245, Curtailment.LEAST_COST, -6000, -8096), true);

        assertThat(verdict.limits()).singleElement().satisfies(limit -> {
            assertThat(limit.load()).isEqualTo(1);
            assertThat(limit.watts()).isBetween(4040L, 4048L);
        });
        assertThat(verdict.bindingElement()).isEqualTo("far");
        assertThat(verdict.limited().max()).isLessThanOrEqualTo(253);
    }

    @Test
    void equalShareTakesTheSameFractionFromAll() {
        var verdict = constrained(twoSpurs(245, Curtailment.EQUAL_SHARE, -6000, -8096), true);

        assertThat(verdict.limits().get(0).watts()).isBetween(2994L, 3000L);
        assertThat(verdict.limits().get(1).watts()).isBetween(4040L, 4048L);
    }

    @Test
    void followsARiseThatCurtailingOnePhaseCausesOnAnother() {
        var lines = List.<Element>of(line("0", "1", 0.5, 0.25));
        var homes = List.of(home("a", "1", Conductor.A), home("b", "1", Conductor.B));

        var verdict = constrained(check(245, Curtailment.LEAST_COST, lines, homes, -12_000, -6500), true);

        assertThat(verdict.planned().min()).isLessThan(253);
        assertThat(verdict.limits())
                .extracting(NetworkVerdict.ExportLimit::load)
                .containsExactly(0, 1);
        assertThat(verdict.limited().max()).isBetween(252.98, 253.0);
    }

    @Test
    void anUnderVoltageThatNoCurtailmentCuresStillGetsTheOverVoltageCured() {
        var verdict = constrained(twoSpurs(245, Curtailment.LEAST_COST, 70_000, -8096), false);

        assertThat(verdict.bindingElement()).isEqualTo("near");
        assertThat(verdict.limited().max()).isBetween(252.98, 253.0);
    }

    @Test
    void aSourceAboveTheLimitIsForTheDso() {
        var verdict = constrained(twoSpurs(254, Curtailment.LEAST_COST, 100, -2000), false);

        assertThat(verdict.limited().max()).isBetween(254.0, 254.1);
    }

    @Test
    void noAnswerIsNeverSafe() {
        assertThat(twoSpurs(245, Curtailment.LEAST_COST, 0, 500_000)).isInstanceOf(NetworkVerdict.Undetermined.class);
        assertThat(twoSpurs(245, Curtailment.LEAST_COST)).isInstanceOf(NetworkVerdict.Undetermined.class);
    }
}
