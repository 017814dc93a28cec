package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.Names;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.market.core.dispatch.RuleControl;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.market.core.forecast.ForecastSettings;
import org.commonwatt.market.forecasts.ForecastRegisters;
import org.commonwatt.market.studies.indicators.FlowTally;
import org.commonwatt.market.studies.indicators.Indicators;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs the same stores under each control, and once with none. */
@Component
class ControlJob implements JobHandler<ControlJob.Input> {
    record Input(
            PeriodRange range,
            List<Asset> stores,
            List<DispatchSettings> controls,
            List<Simulator.Foresight> forecasts,
            int replanHours,
            @Nullable Double gridKgPerKwh) {}

    record ControlRun(
            @Schema(
                    description =
                            "The control and its forecasts. `none` has no batteries, and its cars charge at once.")
            String name,

            @Schema(description = "Null where no plan is made.")
            Simulator.@Nullable Foresight forecasts,

            @Schema(
                    description =
                            "At the members' prices, with all surplus and need that coincide shared. Standing charges, the stores' price and their wear are not in it.")
            double cost,

            double costWithoutSharing,
            double wearCost,
            double chargedKwh,
            double dischargedKwh,

            @Schema(description = "What the stores hold at the end, less what they began with.")
            double storedKwhGained,

            @Schema(description = "Plans for which the rule had to stand in.")
            int fallbacks,

            NetworkTally.NetworkUse network,
            Indicators indicators,
            List<CostTally.MeterCost> meters) {}

    record ControlComparison(
            Instant from,
            Instant to,

            @Schema(description = "Periods of members' meters that had no reading, and count as zero.")
            long missingReadings,

            List<ControlRun> runs) {}

    private record Trial(
            String name, Simulator.@Nullable Foresight forecasts, List<Asset> stores, Simulator.Planning planning) {}

    private final PastLoader loader;
    private final ForecastRegisters models;
    private final Choices choices;

    ControlJob(PastLoader loader, ForecastRegisters models, Choices choices) {
        this.loader = loader;
        this.models = models;
        this.choices = choices;
    }

    @Override
    public String kind() {
        return "control-comparison";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public ControlComparison run(RunningJob job, Input input) {
        Past past = loader.read(job.community(), input.range());
        List<Trial> trials = trials(input, models.chosen(job.community()));
        LoadBands bands = choices.bands(job.community(), past.roster, past.range.startOf(past.range.count() - 1));
        return new ControlComparison(
                past.range.start(),
                past.range.end(),
                past.missingReadings(),
                IntStream.range(0, trials.size())
                        .mapToObj(i -> simulate(past, trials.get(i), bands, input, job.part(i, trials.size())))
                        .toList());
    }

    private static List<Trial> trials(Input input, ForecastSettings settings) {
        List<Trial> trials = new ArrayList<>();
        trials.add(new Trial(
                "none",
                null,
                input.stores().stream()
                        .filter(ControlJob::isCar)
                        .map(ControlJob::unmanaged)
                        .toList(),
                Simulator.Planning.BY_RULE));
        for (DispatchSettings dispatch : input.controls()) {
            String type = Json.LENIENT.valueToTree(dispatch).at("/control/type").asString();
            if (dispatch.control() instanceof RuleControl) {
                trials.add(new Trial(type, null, input.stores(), Simulator.Planning.BY_RULE));
            } else {
                input.forecasts()
                        .forEach(foresight -> trials.add(new Trial(
                                type + ", " + Names.of(foresight) + " forecasts",
                                foresight,
                                input.stores(),
                                new Simulator.Planning(
                                        dispatch,
                                        foresight == Simulator.Foresight.REAL ? settings : null,
                                        input.replanHours()))));
            }
        }
        return trials;
    }

    private static ControlRun simulate(Past past, Trial trial, LoadBands bands, Input input, DoubleConsumer progress) {
        Simulator simulator = new Simulator(past, past.grid, trial.stores(), trial.planning());
        Map<String, Integer> meterOfAsset = Flows.meterOfAsset(past, trial.stores());
        Map<String, Integer> numbers = past.roster.meterNumbers();
        Map<String, Asset> stores = trial.stores().stream().collect(toMap(Asset::id, asset -> asset));
        CostTally costs = new CostTally(past);
        NetworkTally network = new NetworkTally(past);
        FlowTally flow = new FlowTally(bands, past.community.timeZone());
        DoubleAdder charged = new DoubleAdder();
        DoubleAdder discharged = new DoubleAdder();
        DoubleAdder wear = new DoubleAdder();
        double storedAtStart = simulator.storedKwh();
        simulator.run(Simulator.Addition.NONE, progress, (t, netKwh, step) -> {
            Flows flows = Flows.of(netKwh, step, meterOfAsset, numbers);
            costs.add(t, flows.metered(), step.cleared());
            network.add(step.cleared(), netKwh, flows);
            double load = 0;
            double generation = 0;
            double stored = 0;
            for (SetPoint point : step.setPoints()) {
                Asset asset = requireNonNull(stores.get(point.assetId()));
                double kwh = point.kw() * past.hours;
                (kwh > 0 ? charged : discharged).add(Math.abs(kwh));
                wear.add(Math.abs(kwh)
                        * Assets.storageOf(asset).wearCost().perKwh().doubleValue());
                boolean driven = isCar(asset) && kwh > 0;
                load += driven ? kwh : 0;
                stored += driven ? 0 : kwh;
            }
            for (int meter = 0; meter < netKwh.length; meter++) {
                load += past.load(meter, t) + Math.min(0, flows.curtailed()[meter]);
                generation += past.generation(meter, t) - Math.max(0, flows.curtailed()[meter]);
            }
            flow.add(past.range.get(t), load, generation, stored);
        });
        return new ControlRun(
                trial.name(),
                trial.forecasts(),
                costs.cost(),
                costs.costAlone(),
                wear.sum(),
                charged.sum(),
                discharged.sum(),
                simulator.storedKwh() - storedAtStart,
                simulator.fallbacks(),
                network.result(),
                flow.result(input.gridKgPerKwh()),
                costs.byMeter());
    }

    private static boolean isCar(Asset asset) {
        return Assets.storageOf(asset).driving() != null;
    }

    private static Asset unmanaged(Asset asset) {
        Storage car = Assets.storageOf(asset);
        return new Asset(
                asset.id(),
                asset.meterId(),
                asset.from(),
                asset.to(),
                new Storage(car.battery(), car.driving(), false, false, car.wearCost(), null, null, null),
                null,
                null);
    }
}
