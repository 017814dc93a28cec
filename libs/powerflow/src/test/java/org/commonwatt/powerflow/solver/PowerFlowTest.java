package org.commonwatt.powerflow.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowerFlowTest {
    private static final double BASE_VOLTS = 416 / Math.sqrt(3);
    private static final Complex SEGMENT = new Complex(0.1, 0.03);
    private static final List<Conductor> PHASE_A = List.of(Conductor.A);

    private static ConductorMatrix diagonal(int size, Complex value) {
        return ConductorMatrix.fromSequence(size, value, value);
    }

    private static Source stiffSource() {
        return new Source("grid", "0", 416, 1.05, diagonal(3, new Complex(1e-9, 0)));
    }

    private static Line line(String from, String to, List<Conductor> wires, Complex ohms) {
        return new Line(
                from + "-" + to,
                Node.of(from, wires),
                Node.of(to, wires),
                diagonal(wires.size(), ohms),
                diagonal(wires.size(), Complex.ZERO));
    }

    private static Load load(String bus, double watts) {
        return new Load(
                "at " + bus, Port.wye(bus, PHASE_A, Conductor.EARTH), 230, watts, 0, Load.Response.CONSTANT_POWER);
    }

    private Circuit circuit;

    private PowerFlow solved(List<Element> elements, Load... loads) {
        circuit = new Circuit(new Network(elements, List.of(loads)));
        var flow = new PowerFlow(circuit);
        assertThat(flow.solve()).isEqualTo(PowerFlow.Outcome.CONVERGED);
        return flow;
    }

    private static List<Element> twoSegments() {
        return List.of(stiffSource(), line("0", "1", PHASE_A, SEGMENT), line("1", "2", PHASE_A, SEGMENT));
    }

    /** The closed form for a load of unity power factor behind a resistance. */
    private static double voltsBehind(double ohms, double watts) {
        double source = 1.05 * BASE_VOLTS;
        return (source + Math.sqrt(source * source - 4 * ohms * watts)) / 2;
    }

    @ParameterizedTest
    @CsvSource({"4000,2000,1.039983,1.036638,64.28", "2000,-4000,1.053247,1.059788,30.79"})
    void meetsTheWorkedTwoSegmentFeeder(
            double first, double second, double firstPu, double secondPu, double lostWatts) {
        var flow = solved(twoSegments(), load("1", first), load("2", second));

        assertThat(flow.portVolts(0) / BASE_VOLTS).isCloseTo(firstPu, within(1e-6));
        assertThat(flow.portVolts(1) / BASE_VOLTS).isCloseTo(secondPu, within(1e-6));
        assertThat(flow.lossWatts()).isCloseTo(lostWatts, within(0.005));
    }

    /** Paladin et al. (2021): three homes of 5 kW at a power factor of 0.9. */
    @Test
    void meetsTheWorkedThreeBusChain() {
        var section = new Complex(0.1, 0.02);
        var flow = solved(
                List.of(
                        new Source("grid", "0", 230 * Math.sqrt(3), 1, diagonal(3, Source.STIFF_OHMS)),
                        line("0", "1", PHASE_A, section),
                        line("1", "2", PHASE_A, section),
                        line("2", "3", PHASE_A, section)),
                Stream.of("1", "2", "3")
                        .map(bus -> new Load(
                                bus,
                                Port.wye(bus, PHASE_A, Conductor.EARTH),
                                230,
                                5000,
                                Load.varsAt(5000, 0.9),
                                Load.Response.CONSTANT_POWER))
                        .toArray(Load[]::new));

        assertThat(IntStream.range(0, 3)
                        .mapToDouble(port -> flow.portVolts(port) / 230)
                        .toArray())
                .containsExactly(new double[] {0.96713, 0.94504, 0.93393}, within(5e-6));
        assertThat(flow.read(circuit.gauges().get(3))).isCloseTo(76.40, within(0.005));
        assertThat(flow.lossWatts()).isCloseTo(915, within(0.5));
    }

    @Test
    void aRingActsAsItsTwoPathsInParallel() {
        var ohms = new Complex(0.1, 0);
        var flow = solved(
                List.of(
                        stiffSource(),
                        line("0", "1", PHASE_A, ohms),
                        line("1", "2", PHASE_A, ohms),
                        line("2", "3", PHASE_A, ohms),
                        line("3", "0", PHASE_A, ohms)),
                load("1", 7300));

        double volts = voltsBehind(0.075, 7300);
        assertThat(flow.portVolts(0)).isCloseTo(volts, within(1e-6));
        assertThat(flow.nodeVolts().get(new Node("3", Conductor.A)).abs())
                .isCloseTo((2 * 1.05 * BASE_VOLTS + volts) / 3, within(1e-6));
    }

    @Test
    void aNeutralCarriesTheReturnCurrentAndRisesAboveEarth() {
        var cable = new Line(
                "cable",
                Node.of("0", List.of(Conductor.A, Conductor.EARTH)),
                Node.of("1", List.of(Conductor.A, Conductor.N)),
                diagonal(2, new Complex(0.2, 0)),
                diagonal(2, Complex.ZERO));
        var home = new Load("home", Port.wye("1", PHASE_A, Conductor.N), 230, 5100, 0, Load.Response.CONSTANT_POWER);

        var flow = solved(List.of(stiffSource(), cable), home);

        double volts = voltsBehind(0.4, 5100);
        assertThat(flow.portVolts(0)).isCloseTo(volts, within(1e-6));
        assertThat(flow.nodeVolts().get(new Node("1", Conductor.N)).abs()).isCloseTo(0.2 * 5100 / volts, within(1e-6));
    }

    @Test
    void aConstantImpedanceDividesTheVoltageAndAConstantCurrentDropsIt() {
        List<Element> feeder = List.of(stiffSource(), line("0", "1", PHASE_A, new Complex(0.5, 0)));
        var ports = Port.wye("1", PHASE_A, Conductor.EARTH);

        assertThat(solved(feeder, new Load("z", ports, 230, 2300, 0, Load.Response.CONSTANT_IMPEDANCE))
                        .portVolts(0))
                .isCloseTo(1.05 * BASE_VOLTS * 23 / 23.5, within(1e-6));
        assertThat(solved(feeder, new Load("i", ports, 230, 2300, 0, Load.Response.CONSTANT_CURRENT))
                        .portVolts(0))
                .isCloseTo(1.05 * BASE_VOLTS - 5, within(1e-6));
    }

    @Test
    void tooMuchLoadDivergesAndLeavesNoTrace() {
        var flow = solved(twoSegments(), load("2", 3000));
        double before = flow.portVolts(0);

        flow.setLoad(0, 1e6, 0);
        assertThat(flow.solve()).isEqualTo(PowerFlow.Outcome.DIVERGED);

        flow.resetLoad(0, 1);
        assertThat(flow.solve()).isEqualTo(PowerFlow.Outcome.CONVERGED);
        assertThat(flow.portVolts(0)).isEqualTo(before);
    }

    @Test
    void sensitivitiesFollowTheDifferenceBetweenTwoSolutions() {
        var flow = solved(twoSegments(), load("1", 2000), load("2", -4000));
        var nudged = solved(twoSegments(), load("1", 2000), load("2", -3990));

        assertThat(circuit.gauges().stream().filter(gauge -> !gauge.element().equals("0")))
                .hasSize(6)
                .allSatisfy(gauge -> {
                    Complex difference = nudged.phasor(gauge).minus(flow.phasor(gauge));
                    assertThat(flow.perWatt(gauge)[1]
                                    .times(10)
                                    .minus(difference)
                                    .abs())
                            .isLessThan(0.02 * difference.abs());
                    if (gauge.kind() != Gauge.Kind.NODE_VOLTAGE) {
                        assertThat(flow.answerTo(new double[] {0, 10})
                                        .apply(gauge)
                                        .minus(difference)
                                        .abs())
                                .isLessThan(0.02 * difference.abs());
                    }
                });
    }

    @Test
    void refusesAnIslandAndAMissingPhaseByName() {
        assertThatThrownBy(() -> solved(List.of(stiffSource(), line("7", "8", PHASE_A, SEGMENT))))
                .hasMessageContaining("Bus 7 is on an island of 2");
        assertThatThrownBy(() ->
                        solved(List.of(stiffSource(), line("0", "1", List.of(Conductor.B), SEGMENT)), load("1", 1)))
                .hasMessageContaining("Load at 1 is connected to bus 1 conductor A");
        assertThatThrownBy(() -> solved(List.of(
                        stiffSource(), line("0", "1", PHASE_A, SEGMENT), line("1", "2", Conductor.PHASES, SEGMENT))))
                .hasMessageContaining("conductor B is undefined");
    }
}
