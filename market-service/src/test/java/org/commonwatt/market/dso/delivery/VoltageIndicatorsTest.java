package org.commonwatt.market.dso.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Node;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.junit.jupiter.api.Test;

class VoltageIndicatorsTest {

    /** Herenčić (2022): two segments on one phase, with two sets of loads. */
    @Test
    void meetsTheWorkedExample() {
        List<Conductor> phase = List.of(Conductor.A);
        var circuit = new Circuit(new Network(
                Stream.concat(
                                Stream.<org.commonwatt.powerflow.model.Element>of(new Source(
                                        "grid", "0", 416, 1.05, ConductorMatrix.diagonal(3, Source.STIFF_OHMS))),
                                Stream.of(1, 2)
                                        .map(bus -> Line.link(
                                                "to " + bus,
                                                Node.of("" + (bus - 1), phase),
                                                Node.of("" + bus, phase),
                                                ConductorMatrix.diagonal(1, new Complex(0.1, 0.03)))))
                        .toList(),
                Stream.of("1", "2")
                        .map(bus -> new Load(
                                bus, Port.wye(bus, phase, Conductor.EARTH), 230, 0, 0, Load.Response.CONSTANT_POWER))
                        .toList()));
        var flow = new PowerFlow(circuit);
        var indicators = new VoltageIndicators();
        for (double[] watts : new double[][] {{4000, 2000}, {2000, -4000}}) {
            flow.setLoad(0, watts[0], 0);
            flow.setLoad(1, watts[1], 0);
            assertThat(flow.solve()).isEqualTo(PowerFlow.Outcome.CONVERGED);
            indicators.add(circuit, flow);
        }

        var result = indicators.result();

        assertThat(new double[] {
                    result.biasPercent(),
                    result.meanAbsolutePercent(),
                    result.meanAbovePercent(),
                    result.meanBelowPercent()
                })
                .containsExactly(new double[] {-0.2463, 0.8670, 0.6207, 1.1133}, within(1e-4));
    }
}
