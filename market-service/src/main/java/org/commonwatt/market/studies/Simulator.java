package org.commonwatt.market.studies;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.clearing.DispatchedSession;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.clearing.RecentActions;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.market.core.dispatch.Dispatcher;
import org.commonwatt.market.core.dispatch.RuleControl;
import org.commonwatt.market.core.dispatch.Unit;
import org.commonwatt.market.core.forecast.ForecastSettings;
import org.commonwatt.market.core.forecast.Forecaster;
import org.commonwatt.market.core.forecast.Horizon;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.Weather;
import org.jspecify.annotations.Nullable;

/** Plans on forecasts, and then runs the stores, the network check and the auction on what really happened. */
final class Simulator {
    /** What plans are made from. */
    enum Foresight {
        /** The readings up to then. Recorded weather is not used, since it was not known beforehand. */
        REAL,
        /** The readings that followed. */
        PERFECT
    }

    /** {@code models} is null for perfect foresight. */
    record Planning(DispatchSettings dispatch, @Nullable ForecastSettings models, int replanHours) {
        static final Planning BY_RULE = new Planning(DispatchSettings.DEFAULTS, null, 24);
    }

    /** Generation that a meter did not have. Plans do not know of it. */
    interface Addition {
        Addition NONE = (meter, period) -> 0;

        double kwh(int meter, int period);
    }

    /** {@code netKwh} is each meter's with its stores idle, and not a number where unknown. */
    interface Visitor {
        void visit(int period, double[] netKwh, DispatchedSession.Step step);
    }

    private final Past past;
    private final Planning planning;
    private final Dispatcher dispatcher;
    private final DispatchedSession session;
    private final boolean plans;
    private int fallbacks;

    Simulator(Past past, Grid grid, List<Asset> stores, Planning planning) {
        this.past = past;
        this.planning = planning;
        dispatcher = new Dispatcher(
                stores.stream()
                        .map(asset -> new Unit(
                                asset,
                                past.meter("assets", asset.meterId()),
                                Assets.storageOf(asset).battery().startingKwh(),
                                null))
                        .toList(),
                planning.dispatch(),
                past.community.timeZone());
        session = new DispatchedSession(
                past.roster, past.tariffs, past.rules, grid, new RecentActions(grid), dispatcher, true);
        plans = !stores.isEmpty() && !(planning.dispatch().control() instanceof RuleControl);
    }

    static Grid noNetwork(Past past) {
        return new Grid(start -> List.of(), List.of(), List.of(), past.community.timeZone());
    }

    /** Call it once. */
    void run(Addition added, DoubleConsumer progress, Visitor visitor) {
        int day = past.community.calendar().periodsIn(1);
        for (int t = 0; t < past.range.count(); t++) {
            if (t % (planning.replanHours() * day / 24) == 0) {
                fallbacks += session.plan(past.range.slice(t, t + day), expected(t, day)) ? 1 : 0;
            }
            double[] netKwh = new double[past.meters.size()];
            for (int meter = 0; meter < netKwh.length; meter++) {
                netKwh[meter] = past.net(meter, t) - added.kwh(meter, t);
            }
            visitor.visit(t, netKwh, session.clear(past.range.get(t), List.of(), netKwh));
            progress.accept(t / (double) past.range.count());
        }
    }

    double storedKwh() {
        return dispatcher.storedKwh();
    }

    int fallbacks() {
        return fallbacks;
    }

    private List<MeterSeries> expected(int period, int day) {
        int now = past.lead + period;
        if (!plans || planning.models() == null) {
            return past.meters.stream()
                    .map(meter -> meter.slice(now, now + day))
                    .toList();
        }
        Forecaster forecaster = new Forecaster(
                planning.models(),
                new Horizon(
                        past.range.slice(period - past.lead, period),
                        past.range.slice(period, period + day),
                        past.community.timeZone()),
                new Weather(),
                null);
        return past.meters.stream()
                .map(meter -> forecaster.forecast(meter.slice(period, now), List.of()))
                .toList();
    }
}
