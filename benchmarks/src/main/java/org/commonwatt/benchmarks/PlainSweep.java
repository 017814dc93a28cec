package org.commonwatt.benchmarks;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.model.Complex;
import org.commonwatt.powerflow.model.Conductor;
import org.commonwatt.powerflow.model.ConductorMatrix;
import org.commonwatt.powerflow.model.Line;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.model.Source;
import org.commonwatt.powerflow.model.Transformer;

/** The textbook backward/forward sweep over every bus of a radial three-phase feeder, in flat arrays: what the solver is compared with. */
final class PlainSweep {

    private static final double TOLERANCE_PER_UNIT = 1e-8;

    private final List<String> buses = new ArrayList<>();
    private final int[] parents;

    /** Of the branch into each bus, nine entries of two parts. That of the first is the transformer's and the source's. */
    private final double[] ohms;

    private final double[] supply = new double[6];
    private final int[] loadPlaces;
    private final double[] voltAmperes;
    private final double[] volts;
    private final double[] amperes;

    /** For one delta-wye transformer at the source, whose low side lags by 30 degrees. */
    PlainSweep(Network network, double[] watts, double[] vars) {
        Source source = network.all(Source.class).get(0);
        Transformer transformer = network.all(Transformer.class).get(0);
        double coil = transformer.secondary().coilVolts();
        double ratio = coil * Math.sqrt(3) / source.nominalVolts();
        Complex own = transformer.perUnit().get(0, 0).inverse().times(3 * coil * coil / transformer.ratedVoltAmperes());
        Complex upstream =
                source.ohms().get(0, 0).minus(source.ohms().get(0, 1)).times(ratio * ratio);
        List<ConductorMatrix> branches =
                new ArrayList<>(List.of(ConductorMatrix.fromSequence(3, own.plus(upstream), own)));
        List<Integer> above = new ArrayList<>(List.of(-1));
        buses.add(transformer.secondary().bus());
        Map<String, List<Line>> leaving = network.all(Line.class).stream()
                .collect(groupingBy(line -> line.buses().get(0)));
        for (int bus = 0; bus < buses.size(); bus++) {
            for (Line line : leaving.getOrDefault(buses.get(bus), List.of())) {
                buses.add(line.buses().get(1));
                branches.add(line.ohms());
                above.add(bus);
            }
        }
        parents = above.stream().mapToInt(bus -> bus).toArray();
        ohms = branches.stream()
                .flatMap(branch -> IntStream.range(0, 9).mapToObj(i -> branch.get(i / 3, i % 3)))
                .flatMapToDouble(entry -> DoubleStream.of(entry.re(), entry.im()))
                .toArray();
        for (int phase = 0; phase < 3; phase++) {
            Complex phasor = Complex.polar(source.perUnit() * coil, Math.toRadians(-30 - 120.0 * phase));
            supply[2 * phase] = phasor.re();
            supply[2 * phase + 1] = phasor.im();
        }
        loadPlaces = network.loads().stream()
                .mapToInt(load -> 6 * buses.indexOf(load.bus())
                        + 2
                                * Conductor.PHASES.indexOf(
                                        load.ports().get(0).from().conductor()))
                .toArray();
        voltAmperes = IntStream.range(0, 2 * watts.length)
                .mapToDouble(i -> (i % 2 == 0 ? watts : vars)[i / 2])
                .toArray();
        volts = new double[6 * buses.size()];
        amperes = new double[volts.length];
    }

    /** Fills {@code readings} with the magnitude of every voltage and then of every current. */
    void solve(double[] readings) {
        for (int i = 0; i < volts.length; i += 6) {
            System.arraycopy(supply, 0, volts, i, 6);
        }
        double tolerance = TOLERANCE_PER_UNIT * Math.hypot(supply[0], supply[1]);
        do {
            gatherCurrents();
        } while (dropVoltages() > tolerance * tolerance);
        for (int i = 0; i < volts.length; i += 2) {
            readings[i / 2] = Math.sqrt(volts[i] * volts[i] + volts[i + 1] * volts[i + 1]);
            readings[(volts.length + i) / 2] = Math.sqrt(amperes[i] * amperes[i] + amperes[i + 1] * amperes[i + 1]);
        }
    }

    int readingCount() {
        return volts.length;
    }

    double loadVolts(int load) {
        return Math.hypot(volts[loadPlaces[load]], volts[loadPlaces[load] + 1]);
    }

    private void gatherCurrents() {
        Arrays.fill(amperes, 0);
        for (int load = 0; load < loadPlaces.length; load++) {
            int at = loadPlaces[load];
            double perSquare = 1 / (volts[at] * volts[at] + volts[at + 1] * volts[at + 1]);
            amperes[at] += (voltAmperes[2 * load] * volts[at] + voltAmperes[2 * load + 1] * volts[at + 1]) * perSquare;
            amperes[at + 1] +=
                    (voltAmperes[2 * load] * volts[at + 1] - voltAmperes[2 * load + 1] * volts[at]) * perSquare;
        }
        for (int bus = parents.length - 1; bus > 0; bus--) {
            for (int i = 0; i < 6; i++) {
                amperes[6 * parents[bus] + i] += amperes[6 * bus + i];
            }
        }
    }

    /** Returns the square of the largest step. */
    private double dropVoltages() {
        double largest = 0;
        for (int bus = 0; bus < parents.length; bus++) {
            double[] upstream = bus == 0 ? supply : volts;
            int from = 6 * Math.max(0, parents[bus]);
            for (int phase = 0; phase < 6; phase += 2) {
                double re = upstream[from + phase];
                double im = upstream[from + phase + 1];
                for (int other = 0; other < 6; other += 2) {
                    int entry = 18 * bus + 3 * phase + other;
                    re -= ohms[entry] * amperes[6 * bus + other] - ohms[entry + 1] * amperes[6 * bus + other + 1];
                    im -= ohms[entry] * amperes[6 * bus + other + 1] + ohms[entry + 1] * amperes[6 * bus + other];
                }
                int at = 6 * bus + phase;
                double step = (re - volts[at]) * (re - volts[at]) + (im - volts[at + 1]) * (im - volts[at + 1]);
                if (step > largest) {
                    largest = step;
                }
                volts[at] = re;
                volts[at + 1] = im;
            }
        }
        return largest;
    }
}
