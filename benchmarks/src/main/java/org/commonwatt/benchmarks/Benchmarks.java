package org.commonwatt.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the named benchmarks, or all, and prints each figure beside its target. Arguments: jar, data folder, names. */
public final class Benchmarks {
    interface Benchmark {
        void run(Setup setup, Report report) throws Exception;
    }

    private static final Map<String, Benchmark> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("billing", new BillingBenchmark()),
            Map.entry("contributions", new ContributionBenchmark()),
            Map.entry("chain", new ChainBenchmark()),
            Map.entry("import", new ImportBenchmark()),
            Map.<String, Benchmark>entry("snapshot", SnapshotBenchmark::run),
            Map.entry("auction", new AuctionBenchmark()),
            Map.entry("plan", new PlanBenchmark()),
            Map.entry("gate", new GateBenchmark()),
            Map.entry("fleet", new FleetBenchmark()),
            Map.entry("live", new LiveBenchmark()),
            Map.entry("batteries", new BatteryBenefit()),
            Map.entry("curtailment", new CurtailmentRules()),
            Map.entry("studies", new StudyBenchmark()),
            Map.entry("forecasts", new ForecastBacktest())));

    private Benchmarks() {}

    @SuppressWarnings("SystemOut")
    public static void main(String[] args) throws Exception {
        List<String> names = args.length > 2 ? List.of(args).subList(2, args.length) : List.copyOf(ALL.keySet());
        if (!ALL.keySet().containsAll(names)) {
            System.err.println("The benchmarks are " + String.join(", ", ALL.keySet()) + ".");
            System.exit(2);
        }
        Report report = new Report(System.out);
        for (String name : names) {
            requireNonNull(ALL.get(name)).run(new Setup(Path.of(args[0]), Path.of(args[1])), report);
        }
    }
}
