package org.commonwatt.powerflow.solver;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.powerflow.model.Admittance;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.InvalidNetworkException;

/**
 * The nodal admittance matrix as sparse factors {@code L·D·Lᵀ}. The matrix of a passive network is complex symmetric
 * and needs no pivoting.
 *
 * <p>Vectors hold the real and imaginary part of node {@code n} at {@code 2n} and {@code 2n + 1}.
 */
final class NodalFactors {
    /** A pivot this small beside its node's own admittance is rounding error: the node floats. */
    private static final double FLOATING = 1e-12;

    private final int size;
    private final int[] columnStart;
    private final int[] rowSlot;
    private final double[] lower;
    private final double[] inversePivot;

    NodalFactors(Topology topology, List<Admittance> admittances) {
        size = topology.size();
        List<NavigableMap<Integer, Complex>> columns = assemble(topology, admittances);
        double[] own = IntStream.range(0, size)
                .mapToDouble(n -> columns.get(n).getOrDefault(n, Complex.ZERO).abs())
                .toArray();
        columnStart = new int[size + 1];
        inversePivot = new double[2 * size];
        IntStream.Builder slots = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int n = 0; n < size; n++) {
            NavigableMap<Integer, Complex> column = columns.get(n);
            Complex pivot = requireNonNullElse(column.remove(n), Complex.ZERO);
            if (!Double.isFinite(pivot.abs()) || pivot.abs() <= FLOATING * own[n]) {
                throw new InvalidNetworkException("The voltage at " + topology.node(n)
                        + " is undefined: it has no path to earth, or an impedance beside it is impossible.");
            }
            Complex inverse = pivot.inverse();
            inversePivot[2 * n] = inverse.re();
            inversePivot[2 * n + 1] = inverse.im();
            column.forEach((row, entry) -> {
                Complex factor = entry.times(inverse);
                slots.add(2 * row);
                values.add(factor.re()).add(factor.im());
                column.tailMap(row, true)
                        .forEach((below, other) -> columns.get(row)
                                .merge(below, factor.times(other).times(-1), Complex::plus));
            });
            columnStart[n + 1] = columnStart[n] + column.size();
        }
        rowSlot = slots.build().toArray();
        lower = values.build().toArray();
    }

    /** The lower triangle, by column. */
    private static List<NavigableMap<Integer, Complex>> assemble(Topology topology, List<Admittance> admittances) {
        List<NavigableMap<Integer, Complex>> columns = Stream.<NavigableMap<Integer, Complex>>generate(TreeMap::new)
                .limit(topology.size())
                .toList();
        for (Admittance admittance : admittances) {
            int[] ends = admittance.ports().stream()
                    .flatMap(port -> Stream.of(port.from(), port.to()))
                    .mapToInt(topology::numberOf)
                    .toArray();
            for (int i = 0; i < ends.length; i++) {
                for (int j = 0; j < ends.length; j++) {
                    if (ends[i] < topology.size() && ends[j] <= ends[i]) {
                        Complex entry = admittance.siemens().get(i / 2, j / 2).times(i % 2 == j % 2 ? 1 : -1);
                        columns.get(ends[j]).merge(ends[i], entry, Complex::plus);
                    }
                }
            }
        }
        return columns;
    }

    /**
     * Replaces injected currents by the voltages that they cause, in place. Nodes before {@code first} must inject
     * nothing, and are not solved for.
     */
    void solve(double[] vector, int first) {
        for (int n = first; n < size; n++) {
            double re = vector[2 * n];
            double im = vector[2 * n + 1];
            for (int entry = columnStart[n]; entry < columnStart[n + 1]; entry++) {
                int slot = rowSlot[entry];
                vector[slot] -= lower[2 * entry] * re - lower[2 * entry + 1] * im;
                vector[slot + 1] -= lower[2 * entry] * im + lower[2 * entry + 1] * re;
            }
            vector[2 * n] = inversePivot[2 * n] * re - inversePivot[2 * n + 1] * im;
            vector[2 * n + 1] = inversePivot[2 * n] * im + inversePivot[2 * n + 1] * re;
        }
        substituteBack(vector, size, first);
    }

    /** Extends a solution for the nodes from {@code solved} on down to node {@code first}. */
    void substituteBack(double[] vector, int solved, int first) {
        for (int n = solved - 1; n >= first; n--) {
            double re = vector[2 * n];
            double im = vector[2 * n + 1];
            for (int entry = columnStart[n]; entry < columnStart[n + 1]; entry++) {
                int slot = rowSlot[entry];
                re -= lower[2 * entry] * vector[slot] - lower[2 * entry + 1] * vector[slot + 1];
                im -= lower[2 * entry] * vector[slot + 1] + lower[2 * entry + 1] * vector[slot];
            }
            vector[2 * n] = re;
            vector[2 * n + 1] = im;
        }
    }
}
