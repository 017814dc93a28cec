package org.commonwatt.market.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Asset;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.clearing.DispatchedSession;
import org.commonwatt.market.clearing.Grid;
import org.commonwatt.market.clearing.RecentActions;
import org.commonwatt.market.dispatch.DispatchSettings;
import org.commonwatt.market.dispatch.Dispatcher;
import org.commonwatt.market.dispatch.RuleControl;
import org.commonwatt.market.dispatch.Unit;
import org.commonwatt.market.flexibility.Grids;
import org.commonwatt.market.forecast.ForecastSettings;
import org.commonwatt.market.forecast.Forecaster;
import org.commonwatt.market.forecast.Horizon;
import org.commonwatt.market.forecast.MeterSeries;
import org.commonwatt.market.forecast.Weather;
import org.commonwatt.market.forecasting.ForecastRegisters;
import org.commonwatt.market.forecasting.Histories;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.market.trading.Choices;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteredEnergy;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.community.Roster;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.commonwatt.platform.prices.TariffBook;
import org.commonwatt.platform.problems.ProblemException;
import org.springframework.stereotype.Component;

/** Plans on forecasts, and then runs the stores, the network check and the auction on what really happened. */
@Component
class SimulationJob implements JobHandler<SimulationJob.Input> {

    /** What plans are made from. */
    enum Foresight {
        /** The readings up to then. Recorded weather is not used, since it was not known beforehand. */
        REAL,
        /** The readings that followed. */
        PERFECT
    }

    record Input(
            PeriodRange range, List<Asset> stores, DispatchSettings dispatch, Foresight forecasts, int replanHours) {}

    private final MeteringClient metering;
    private final Histories histories;
    private final ForecastRegisters models;
    private final Assets assets;
    private final Tariffs tariffs;
    private final Grids grids;
    private final Choices choices;

    SimulationJob(
            MeteringClient metering,
            Histories histories,
            ForecastRegisters models,
            Assets assets,
            Tariffs tariffs,
            Grids grids,
            Choices choices) {
        this.metering = metering;
        this.histories = histories;
        this.models = models;
        this.assets = assets;
        this.tariffs = tariffs;
        this.grids = grids;
        this.choices = choices;
    }

    @Override
    public String kind() {
        return "dispatch-simulation";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public SimulationTally.Simulation run(RunningJob job, Input input) {
        Community community = job.community();
        PeriodCalendar calendar = community.calendar();
        Roster roster = metering.roster(community);
        int day = calendar.periodsIn(1);
        PeriodRange whole =
                input.range().slice(-day * Horizon.DAYS_BACK, input.range().count() + day);
        TariffBook book = tariffs.of(community, whole);
        Grid grid = grids.during(community, whole);
        Dispatcher dispatcher = new Dispatcher(units(input.stores(), roster), input.dispatch(), community.timeZone());
        DispatchedSession session = new DispatchedSession(
                roster, book, choices.rules(community), grid, new RecentActions(grid), dispatcher, true);
        ForecastSettings settings = models.settings.sole(community).orElse(ForecastSettings.DEFAULTS);
        List<Asset> real = assets.during(community, whole);
        SimulationTally tally = new SimulationTally(input, roster, book, dispatcher.storedKwh());
        int between = input.replanHours() * day / 24;
        boolean plans = !input.stores().isEmpty() && !(input.dispatch().control() instanceof RuleControl);
        for (PeriodRange piece :
                MeteredEnergy.pieces(calendar, input.range(), roster.meters().size())) {
            PeriodRange read = piece.slice(-day * Horizon.DAYS_BACK, piece.count() + day);
            List<MeterSeries> meters = histories.read(community, roster, real, read);
            for (int t = 0; t < piece.count(); t++) {
                int now = read.indexOf(piece.startOf(t));
                if (t % between == 0) {
                    PeriodRange ahead = piece.slice(t, t + day);
                    tally.planned(session.plan(
                            ahead,
                            plans && input.forecasts() == Foresight.REAL
                                    ? forecast(
                                            meters,
                                            now,
                                            new Forecaster(
                                                    settings,
                                                    new Horizon(
                                                            read.slice(now - day * Horizon.DAYS_BACK, now),
                                                            ahead,
                                                            community.timeZone()),
                                                    new Weather(),
                                                    null),
                                            day)
                                    : meters.stream()
                                            .map(meter -> meter.slice(now, now + day))
                                            .toList()));
                }
                double[] netKwh =
                        meters.stream().mapToDouble(meter -> meter.net(now)).toArray();
                tally.add(netKwh, session.clear(piece.get(t), List.of(), netKwh));
                job.progress(input.range().indexOf(piece.startOf(t))
                        / (double) input.range().count());
            }
        }
        return tally.result(dispatcher.storedKwh());
    }

    private static List<MeterSeries> forecast(List<MeterSeries> meters, int now, Forecaster forecaster, int day) {
        return meters.stream()
                .map(meter ->
                        forecaster.forecast(meter.slice(now - day * Horizon.DAYS_BACK, now), List.of(), List.of()))
                .toList();
    }

    private static List<Unit> units(List<Asset> stores, Roster roster) {
        Map<String, Integer> numbers = roster.meterNumbers();
        return stores.stream()
                .map(asset -> new Unit(
                        asset,
                        Optional.ofNullable(numbers.get(asset.meterId()))
                                .orElseThrow(() -> ProblemException.invalidField(
                                        "assets", "the community has no meter '" + asset.meterId() + "'")),
                        Assets.storageOf(asset).battery().startingKwh(),
                        null))
                .toList();
    }
}
