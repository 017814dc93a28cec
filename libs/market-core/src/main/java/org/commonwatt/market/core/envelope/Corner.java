package org.commonwatt.market.core.envelope;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.commonwatt.market.core.check.Limit;
import org.commonwatt.market.core.check.Snapshot;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.Port;
import org.commonwatt.powerflow.solver.Circuit;

/**
 * An extreme way in which connections could use their envelopes: each draws all of its import on one of its ports or not at all, and likewise feeds in. A load
 * with no member on it is at the model's power or off.
 *
 * @param importAt for each load, the port or {@link #NONE}; of a load with no member, any port means that it is on
 */
record Corner(List<Integer> importAt, List<Integer> exportAt) {

    static final int NONE = -1;

    /** Each phase importing or exporting, with the connections that have several on each in turn. */
    static Set<Corner> byPhase(Circuit circuit, IntPredicate hasMember) {
        Set<Corner> corners = new LinkedHashSet<>();
        for (int importing = 0; importing < 8; importing++) {
            for (int turn = 0; turn < 3; turn++) {
                List<Integer> imports = new ArrayList<>();
                List<Integer> exports = new ArrayList<>();
                for (int load = 0; load < circuit.network().loads().size(); load++) {
                    int drawing = port(circuit, load, importing, turn);
                    int feeding = port(circuit, load, ~importing, turn);
                    imports.add(
                            !hasMember.test(load)
                                            && circuit.network()
                                                            .loads()
                                                            .get(load)
                                                            .watts()
                                                    < 0
                                    ? feeding
                                    : drawing);
                    exports.add(hasMember.test(load) ? feeding : NONE);
                }
                corners.add(new Corner(imports, exports));
            }
        }
        return corners;
    }

    /** The corner that takes a limit furthest towards its bound, by the sensitivities of the snapshot as it stands solved. */
    static Corner worstFor(Limit.OnGauge limit, Snapshot snapshot, IntPredicate hasMember, double varsPerWatt) {
        Circuit circuit = snapshot.circuit();
        Complex direction = limit.direction(snapshot);
        Complex[] perWatt = snapshot.flow().perWatt(limit.gauge());
        // Drawing S moves the phasor by its sensitivity times the conjugate of S.
        ToDoubleBiFunction<Integer, Complex> strain =
                (port, power) -> direction.dot(perWatt[port].times(new Complex(power.re(), -power.im())));
        List<Integer> imports = new ArrayList<>();
        List<Integer> exports = new ArrayList<>();
        for (int load = 0; load < circuit.network().loads().size(); load++) {
            int first = circuit.firstPort(load);
            int end = circuit.firstPort(load + 1);
            if (hasMember.test(load)) {
                imports.add(worstPort(first, end, port -> strain.applyAsDouble(port, new Complex(1, varsPerWatt))));
                exports.add(worstPort(first, end, port -> -strain.applyAsDouble(port, Complex.ONE)));
            } else {
                List<Complex> model = circuit.network().loads().get(load).voltAmperes();
                imports.add(
                        IntStream.range(first, end)
                                                .mapToDouble(
                                                        port -> strain.applyAsDouble(port, model.get(port - first)))
                                                .sum()
                                        > 0
                                ? first
                                : NONE);
                exports.add(NONE);
            }
        }
        return new Corner(imports, exports);
    }

    private static int worstPort(int first, int end, IntToDoubleFunction strain) {
        int worst = NONE;
        double most = 0;
        for (int port = first; port < end; port++) {
            if (strain.applyAsDouble(port) > most) {
                most = strain.applyAsDouble(port);
                worst = port;
            }
        }
        return worst;
    }

    /** The first port of the load, counting from {@code turn}, whose phase has its bit set. */
    private static int port(Circuit circuit, int load, int phases, int turn) {
        List<Port> ports = circuit.network().loads().get(load).ports();
        for (int i = 0; i < ports.size(); i++) {
            int port = (i + turn) % ports.size();
            if ((phases
                                    >> Math.max(
                                            0,
                                            Conductor.PHASES.indexOf(
                                                    ports.get(port).from().conductor()))
                            & 1)
                    == 1) {
                return circuit.firstPort(load) + port;
            }
        }
        return NONE;
    }
}
