package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Ratio;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the best sizes for assets that the community owns as if behind one meter, and for each home's own. */
@Component
class SizingJob implements JobHandler<SizingJob.Input> {
    record Input(PeriodRange range, SizingOptions options) {}

    record Sizes(
            double solarKw,
            double windKw,
            double batteryKwh,

            @Schema(description = "Energy, and the assets' part for this time.")
            double cost) {}

    record BestSizes(
            @Schema(allowableValues = {"community", "individual"})
            String ownership,

            @Schema(allowableValues = {"two-stage", "joint"})
            String search,

            @JsonUnwrapped Sizes sizes,

            @Schema(description = "With the same ownership and no new assets.")
            double baselineCost,

            double assetCost,
            double capital,

            @Schema(
                    description =
                            "The capital over a year's saving on energy, less running costs. Null if nothing is saved.")
            @Nullable
            Double paybackYears,

            @Schema(description = "The cost for each kWh consumed (Herenčić, 2022).") @Nullable
            Double levelisedCost,

            @Schema(description = "Whether a size is the largest tried, so that a larger one might be better.")
            boolean atLimit,

            @Schema(
                    description =
                            "The cost with what the networks would curtail. Null unless asked for, as is that energy.")
            @Nullable
            Double costOnNetwork,

            @Nullable Double curtailedKwh) {}

    record HomeSizes(String meterId, @JsonUnwrapped Sizes sizes, double baselineCost) {}

    record Sensitivity(
            double batteryCostFactor,
            double importPriceFactor,
            @JsonUnwrapped Sizes sizes,
            double baselineCost) {}

    record SizingStudy(
            Instant from,
            Instant to,
            long missingReadings,
            List<BestSizes> best,
            @Schema(description = "By the joint search.") List<HomeSizes> homes,

            @Schema(description = "For the community, by the joint search.")
            List<Sensitivity> sensitivity,

            @Schema(description = "Every point tried for the community.")
            List<Sizes> sweep) {}

    /** What is kept of one owner's sweep. */
    private record Found(
            int meter, Sweep.Point baseline, Sweep.Point twoStage, Sweep.Point joint, Sweep.Point largest) {
        static Found of(int meter, List<Sweep.Point> points, Appraisal appraisal) {
            return new Found(
                    meter,
                    points.get(0),
                    appraisal.twoStage(points),
                    appraisal.joint(points),
                    points.get(points.size() - 1));
        }
    }

    private final PastLoader loader;

    SizingJob(PastLoader loader) {
        this.loader = loader;
    }

    @Override
    public String kind() {
        return "sizing-study";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public SizingStudy run(RunningJob job, Input input) {
        return new Study(loader.read(job.community(), input.range()), input.options(), job).run();
    }

    private static final class Study {
        private final Past past;
        private final SizingOptions options;
        private final RunningJob job;
        private final List<Integer> members;
        private final List<double[]> outputs;
        private final Appraisal appraisal;
        private final double consumed;
        private final int parts;
        private int done;

        Study(Past past, SizingOptions options, RunningJob job) {
            this.past = past;
            this.options = options;
            this.job = job;
            members = past.members();
            outputs = options.generators().stream()
                    .map(option -> option.output().kwhPerKw(past))
                    .toList();
            appraisal = new Appraisal(
                    options.generators().stream()
                            .map(SizingOptions.GeneratorOption::perKw)
                            .toList(),
                    options.battery() == null ? null : options.battery().perKwh(),
                    past.years(),
                    options.costOfCapital(),
                    1,
                    1);
            consumed = members.stream().mapToDouble(this::consumption).sum();
            parts = 1
                    + (options.individual() ? members.size() : 0)
                    + (options.networkAtMeterId() == null ? 0 : options.individual() ? 8 : 4);
        }

        SizingStudy run() {
            int site = options.networkAtMeterId() == null
                    ? -1
                    : past.meter("networkAtMeterId", options.networkAtMeterId());
            if (site >= 0) {
                past.requireNetwork();
            }
            List<Sweep.Point> points = sweep(members, 1);
            List<Found> community = List.of(Found.of(site, points, appraisal));
            List<Found> homes = options.individual()
                    ? members.stream()
                            .map(meter -> Found.of(
                                    meter,
                                    sweep(
                                            List.of(meter),
                                            Math.min(
                                                    1,
                                                    2
                                                            * requireNonNullElse(
                                                                    Ratio.of(consumption(meter), consumed), 0.0))),
                                    appraisal))
                            .toList()
                    : List.of();
            List<BestSizes> best = new ArrayList<>(List.of(
                    best(true, "two-stage", community, Found::twoStage), best(true, "joint", community, Found::joint)));
            if (options.individual()) {
                best.addAll(List.of(
                        best(false, "two-stage", homes, Found::twoStage), best(false, "joint", homes, Found::joint)));
            }
            return new SizingStudy(
                    past.range.start(),
                    past.range.end(),
                    past.missingReadings(),
                    best,
                    homes.stream()
                            .map(home -> new HomeSizes(
                                    past.roster.meters().get(home.meter()).id(),
                                    sizes(List.of(home.joint()), appraisal),
                                    appraisal.cost(home.baseline())))
                            .toList(),
                    options.batteryCostFactors().stream()
                            .flatMap(battery -> options.importPriceFactors().stream()
                                    .map(price -> appraisal.scaled(battery, price)))
                            .map(scaled -> new Sensitivity(
                                    scaled.batteryCostFactor(),
                                    scaled.importPriceFactor(),
                                    sizes(List.of(scaled.joint(points)), scaled),
                                    scaled.cost(points.get(0))))
                            .toList(),
                    points.stream()
                            .map(point -> sizes(List.of(point), appraisal))
                            .toList());
        }

        private double consumption(int meter) {
            return IntStream.range(0, past.range.count())
                    .mapToDouble(t -> past.load(meter, t))
                    .sum();
        }

        private List<Sweep.Point> sweep(List<Integer> meters, double scale) {
            SizingOptions.BatteryOption battery = options.battery();
            return Sweep.of(
                    past.asOne(meters),
                    IntStream.range(0, outputs.size())
                            .mapToObj(kind -> new Sweep.Generator(
                                    outputs.get(kind),
                                    scale * options.generators().get(kind).maxKw()))
                            .toList(),
                    battery == null
                            ? null
                            : new Sweep.Store(
                                    battery.largest(),
                                    new CycleLife(battery.cycleLife()),
                                    scale * battery.largest().capacityKwh()),
                    options.steps(),
                    job.part(done++, parts));
        }

        private BestSizes best(
                boolean inCommon, String search, List<Found> owners, Function<Found, Sweep.Point> choice) {
            List<Sweep.Point> chosen = owners.stream().map(choice).toList();
            Sizes sizes = sizes(chosen, appraisal);
            double baseline = owners.stream()
                    .mapToDouble(owner -> appraisal.cost(owner.baseline()))
                    .sum();
            double capital = chosen.stream().mapToDouble(appraisal::capital).sum();
            Strain strain = options.networkAtMeterId() == null
                    ? null
                    : strain(inCommon, owners.stream().collect(toMap(Found::meter, choice)));
            return new BestSizes(
                    inCommon ? "community" : "individual",
                    search,
                    sizes,
                    baseline,
                    chosen.stream().mapToDouble(appraisal::assetCost).sum(),
                    capital,
                    Ratio.of(
                            capital,
                            (baseline
                                            - chosen.stream()
                                                    .mapToDouble(point ->
                                                            appraisal.energyCost(point) + appraisal.runningCost(point))
                                                    .sum())
                                    / past.years()),
                    Ratio.of(sizes.cost(), consumed),
                    owners.stream().anyMatch(owner -> isAtLimit(choice.apply(owner), owner.largest())),
                    strain == null ? null : sizes.cost() + strain.cost(),
                    strain == null ? null : strain.curtailedKwh());
        }

        private static boolean isAtLimit(Sweep.Point point, Sweep.Point largest) {
            return (point.batteryKwh() > 0 && point.batteryKwh() == largest.batteryKwh())
                    || IntStream.range(0, point.kw().size())
                            .anyMatch(kind -> point.kw().get(kind) > 0
                                    && point.kw().get(kind).equals(largest.kw().get(kind)));
        }

        private record Strain(double cost, double curtailedKwh) {}

        /** What the networks add to the cost of these assets, by meter. */
        private Strain strain(boolean inCommon, Map<Integer, Sweep.Point> assets) {
            Strain free = simulate(Simulator.noNetwork(past), inCommon, assets);
            Strain limited = simulate(past.grid, inCommon, assets);
            return new Strain(limited.cost() - free.cost(), limited.curtailedKwh());
        }

        private Strain simulate(Grid grid, boolean inCommon, Map<Integer, Sweep.Point> assets) {
            List<Asset> stores = assets.entrySet().stream()
                    .filter(owner -> owner.getValue().batteryKwh() >= Battery.LEAST_KWH)
                    .map(owner -> {
                        String meterId =
                                past.roster.meters().get(owner.getKey()).id();
                        return new Asset(
                                meterId,
                                meterId,
                                null,
                                null,
                                new Storage(
                                        requireNonNull(options.battery())
                                                .largest()
                                                .withCapacity(owner.getValue().batteryKwh()),
                                        null,
                                        inCommon,
                                        null,
                                        null,
                                        null,
                                        null,
                                        null),
                                null,
                                null);
                    })
                    .toList();
            Map<String, Integer> numbers = past.roster.meterNumbers();
            CostTally costs = new CostTally(past);
            DoubleAdder curtailed = new DoubleAdder();
            new Simulator(past, grid, stores, Simulator.Planning.BY_RULE)
                    .run(
                            (meter, t) -> assets.containsKey(meter)
                                    ? IntStream.range(0, outputs.size())
                                            .mapToDouble(kind -> requireNonNull(assets.get(meter))
                                                            .kw()
                                                            .get(kind)
                                                    * outputs.get(kind)[t])
                                            .sum()
                                    : 0,
                            job.part(done++, parts),
                            (t, netKwh, step) -> {
                                Flows flows = Flows.of(netKwh, step, numbers, numbers);
                                costs.add(t, flows.metered(), step.cleared());
                                curtailed.add(Arrays.stream(flows.curtailed())
                                        .map(Math::abs)
                                        .sum());
                            });
            return new Strain(inCommon ? costs.cost() : costs.costAlone(), curtailed.sum());
        }

        private Sizes sizes(List<Sweep.Point> points, Appraisal prices) {
            ToDoubleFunction<Output.Kind> kw = kind -> IntStream.range(0, outputs.size())
                    .filter(i -> options.generators().get(i).output().kind() == kind)
                    .mapToDouble(i -> points.stream()
                            .mapToDouble(point -> point.kw().get(i))
                            .sum())
                    .sum();
            return new Sizes(
                    kw.applyAsDouble(Output.Kind.SOLAR),
                    kw.applyAsDouble(Output.Kind.WIND),
                    points.stream().mapToDouble(Sweep.Point::batteryKwh).sum(),
                    points.stream().mapToDouble(prices::cost).sum());
        }
    }
}
