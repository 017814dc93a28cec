package org.commonwatt.market.core.envelope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonwatt.market.core.check.NetworkCheckTest.circuit;
import static org.commonwatt.market.core.check.NetworkCheckTest.home;
import static org.commonwatt.market.core.check.NetworkCheckTest.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.commonwatt.contracts.Json;
import org.commonwatt.market.core.check.Limits;
import org.commonwatt.market.core.check.NetworkSettings;
import org.commonwatt.market.core.check.Snapshot;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Element;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {

    private static NetworkSettings settings(String more) {
        return Json.LENIENT.readValue(
                ("{'minVolts': 216.2, 'maxVolts': 253" + more + "}").replace('\'', '"'), NetworkSettings.class);
    }

    private static List<Envelope> allocate(Circuit circuit, NetworkSettings settings, int members) {
        return new EqualEnvelopes()
                .allocate(
                        circuit,
                        settings,
                        IntStream.range(0, members)
                                .mapToObj(load -> new Envelope.Connection(load, 10_000_000, 10_000_000))
                                .toList());
    }

    @Test
    void aThreePhaseHomeGetsWhatOnePhaseCanCarry() {
        Circuit spur = circuit(
                245, List.of(line("0", "1", 0.5, 0)), List.of(home("all", "1", Conductor.A, Conductor.B, Conductor.C)));

        Envelope envelope = allocate(spur, settings(", 'importPowerFactor': 1, 'maxUnbalancePercent': 50"), 1)
                .get(0);

        assertThat(envelope.exportWatts()).isBetween(4030L, 4048L);
        assertThat(envelope.importWatts()).isBetween(12_430L, Math.round(216.2 * 28.8 / 0.5));
    }

    @Test
    void aSourceAboveTheLimitLeavesNoExportAndNoGuarantee() {
        Circuit spur = circuit(254, List.of(line("0", "1", 0.5, 0)), List.of(home("a", "1", Conductor.A)));

        assertThat(allocate(spur, settings(""), 1)).singleElement().satisfies(envelope -> {
            assertThat(envelope).extracting("exportWatts", "brokenAt").containsExactly(0L, "a");
            assertThat(envelope.importWatts()).isGreaterThan(5000);
        });
    }

    /** Every way for five members to use their envelopes to the full on any one phase, with a neighbour on or off. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void everyCornerHoldsAndOneIsNearlyAtALimit(int seed) {
        var random = new Random(seed);
        List<Element> lines = new ArrayList<>();
        List<Load> loads = new ArrayList<>();
        for (int bus = 1; bus <= 6; bus++) {
            var ohms = new Complex(0.02 + 0.1 * random.nextDouble(), 0.06 * random.nextDouble());
            lines.add(new Line(
                    "l" + bus,
                    Node.of("" + random.nextInt(Math.max(0, bus - 2), bus), Conductor.PHASES),
                    Node.of("" + bus, Conductor.PHASES),
                    ConductorMatrix.fromSequence(3, ohms, ohms.times(4)),
                    ConductorMatrix.diagonal(3, Complex.ZERO),
                    "",
                    30 + random.nextInt(200)));
            List<Conductor> phases =
                    bus == 2 || bus == 5 ? Conductor.PHASES : List.of(Conductor.PHASES.get(random.nextInt(3)));
            loads.add(new Load(
                    "h" + bus,
                    Port.wye("" + bus, phases, Conductor.EARTH),
                    230,
                    1500,
                    400,
                    Load.Response.CONSTANT_POWER));
        }
        Circuit circuit = circuit(232 + random.nextInt(16), lines, loads);
        NetworkSettings settings = settings(", 'maxUnbalancePercent': " + (1 + seed % 3));
        Envelope envelope = allocate(circuit, settings, 5).get(0);
        var snapshot = new Snapshot(circuit, settings);
        var limits = new Limits(circuit, settings).all();

        double least = 1;
        int[] ways = loads.stream()
                .mapToInt(load -> (int) Math.pow(load.ports().size() + 1, 2))
                .toArray();
        for (int corner = 0; corner < 2 * 4 * 16 * 4 * 4 * 16; corner++) {
            int rest = corner;
            for (int load = 0; load < 5; load++) {
                int ports = loads.get(load).ports().size();
                for (int port = 0; port < ports; port++) {
                    double drawn = rest % ways[load] / (ports + 1) == port ? (double) envelope.importWatts() : 0;
                    double fed = rest % ways[load] % (ports + 1) == port ? (double) envelope.exportWatts() : 0;
                    double net = drawn - fed;
                    snapshot.flow().setPort(circuit.firstPort(load) + port, net, Load.varsAt(Math.max(0, net), 0.95));
                }
                rest /= ways[load];
            }
            snapshot.flow().resetLoad(5, rest);
            assertThat(snapshot.flow().solve()).isEqualTo(PowerFlow.Outcome.CONVERGED);
            least = Math.min(
                    least,
                    limits.stream()
                            .mapToDouble(limit -> limit.headroom(snapshot))
                            .min()
                            .orElseThrow());
        }

        assertThat(envelope.guaranteed()).isTrue();
        assertThat(least).isBetween(0.0, 0.05);
    }
}
