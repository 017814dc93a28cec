package org.commonwatt.benchmarks;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.powerflow.formats.NetworkFormats;
import org.commonwatt.powerflow.model.Load;
import org.commonwatt.powerflow.model.Network;
import org.commonwatt.powerflow.solver.Circuit;
import org.commonwatt.powerflow.solver.Gauge;
import org.commonwatt.powerflow.solver.PowerFlow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The European LV feeder at its peak, minute 566, from a flat start on one thread, timed by JMH. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class SnapshotBenchmark {

    private static final int MINUTE = 566;

    @Param("")
    String data;

    private double[] watts;
    private double[] vars;
    private PowerFlow flow;
    private PlainSweep sweep;
    private double[] limited;
    private double[] everything;
    private double[] swept;

    static void run(Setup setup, Report report) {
        Map<String, RunResult> results;
        try {
            results = new Runner(new OptionsBuilder()
                            .include(SnapshotBenchmark.class.getName())
                            .param("data", setup.data().toAbsolutePath().toString())
                            .mode(Mode.AverageTime)
                            .timeUnit(TimeUnit.MICROSECONDS)
                            .forks(2)
                            .warmupIterations(3)
                            .warmupTime(TimeValue.seconds(1))
                            .measurementIterations(5)
                            .measurementTime(TimeValue.seconds(1))
                            .addProfiler(GCProfiler.class)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .run().stream()
                            .collect(toMap(result -> result.getPrimaryResult().getLabel(), result -> result));
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
        ToDoubleFunction<String> micros =
                name -> requireNonNull(results.get(name)).getPrimaryResult().getScore();
        report.atMost(
                "One snapshot, with every bus's voltages and every line's currents",
                micros.applyAsDouble("everyBus"),
                40,
                "µs");
        report.note(
                "With voltages only at the customers, as the check uses it",
                micros.applyAsDouble("customersAndLines"),
                "µs");
        report.note(
                "A plain sweep of the full feeder, with every voltage and current",
                micros.applyAsDouble("plainSweep"),
                "µs");
        report.note(
                "The sweep against the first",
                micros.applyAsDouble("plainSweep") / micros.applyAsDouble("everyBus"),
                "times");
        report.note(
                "Allocated for each snapshot",
                requireNonNull(requireNonNull(results.get("everyBus"))
                                .getSecondaryResults()
                                .get("gc.alloc.rate.norm"))
                        .getScore(),
                "bytes");
    }

    @org.openjdk.jmh.annotations.Setup
    public void prepare() throws IOException {
        Setup setup = new Setup(Path.of(""), Path.of(data));
        Network network = NetworkFormats.read(new ByteArrayInputStream(setup.referenceFeeder()), null, null, null)
                .network();
        watts = new double[network.loads().size()];
        for (int load = 0; load < watts.length; load++) {
            String row = Files.readAllLines(setup.data()
                            .resolve("feeders/ieee-european-lv/csv/Load Profiles/Load_profile_" + (load + 1) + ".csv"))
                    .get(MINUTE);
            watts[load] = 1000 * Double.parseDouble(row.substring(row.indexOf(',') + 1));
        }
        vars = Arrays.stream(watts).map(power -> Load.varsAt(power, 0.95)).toArray();
        Circuit circuit = new Circuit(network);
        flow = new PowerFlow(circuit);
        sweep = new PlainSweep(network, watts, vars);
        limited = new double
                [(int) circuit.gauges().stream()
                        .filter(gauge -> gauge.kind() != Gauge.Kind.NODE_VOLTAGE)
                        .count()];
        everything = new double[circuit.gauges().size()];
        swept = new double[sweep.readingCount()];
        solve(everything);
        sweep.solve(swept);
        if (!IntStream.range(0, watts.length)
                .allMatch(load -> Math.abs(everything[load] - sweep.loadVolts(load)) < 1e-4)) {
            throw new IllegalStateException("The solver and the sweep disagree");
        }
    }

    @Benchmark
    public double[] everyBus() {
        return solve(everything);
    }

    @Benchmark
    public double[] customersAndLines() {
        return solve(limited);
    }

    @Benchmark
    public double[] plainSweep() {
        sweep.solve(swept);
        return swept;
    }

    private double[] solve(double[] readings) {
        for (int load = 0; load < watts.length; load++) {
            flow.setLoad(load, watts[load], vars[load]);
        }
        if (flow.solve() != PowerFlow.Outcome.CONVERGED) {
            throw new IllegalStateException("The snapshot diverged");
        }
        flow.readAll(readings);
        return readings;
    }
}
