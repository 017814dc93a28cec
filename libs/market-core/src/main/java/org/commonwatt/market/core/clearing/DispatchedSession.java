package org.commonwatt.market.core.clearing;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.dispatch.Dispatcher;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.PriceForecast;

/** A market session with batteries and cars in it: what they mean to do enters as orders, and what they could do as options of the remedy. For one thread. */
public final class DispatchedSession {

    /** One period's auction, and what it leaves the stores to do. */
    public record Step(ClearedPeriod cleared, List<SetPoint> setPoints) {}

    private final Roster roster;
    private final PriceForecast prices;
    private final Grid grid;
    private final RecentActions recent;
    private final MarketSession market;
    private final Dispatcher dispatcher;
    private final Map<String, Integer> numbers;

    public DispatchedSession(
            Roster roster,
            TariffBook tariffs,
            MarketRules rules,
            Grid grid,
            RecentActions recent,
            Dispatcher dispatcher,
            boolean isReplay) {
        this.roster = roster;
        this.grid = grid;
        this.recent = recent;
        this.dispatcher = dispatcher;
        prices = new PriceForecast(tariffs);
        market = new MarketSession(roster, tariffs, rules, grid, recent, isReplay);
        numbers = roster.meterNumbers();
    }

    /** From each meter's forecast over the range. Returns whether the rule must stand in for a plan. */
    public boolean plan(PeriodRange range, List<MeterSeries> forecasts) {
        return dispatcher.plan(new ExpectedDay(range, roster, forecasts, prices, grid, recent));
    }

    /** For a period of the last plan. {@code netKwh} is each meter's with its stores idle, and not a number where unknown. */
    public Step clear(SettlementPeriod period, List<Order> placed, double[] netKwh) {
        double hours = period.length().toMinutes() / 60.0;
        // As in the plan, stores follow only the members.
        List<Dispatcher.Intent> intents = dispatcher.intend(
                period,
                IntStream.range(0, netKwh.length)
                        .mapToDouble(meter -> roster.meters().get(meter).holdingAt(period.start()) == null
                                ? Double.NaN
                                : netKwh[meter] / hours)
                        .toArray());
        Map<Integer, Outlook.Stores> stores = new HashMap<>();
        for (Dispatcher.Intent intent : intents) {
            stores.merge(
                    intent.meter(),
                    new Outlook.Stores(
                            Math.round(1e6 * hours * intent.kw()),
                            (long) (1e3 * (intent.mostKw() - intent.kw())),
                            (long) (1e3 * (intent.kw() - intent.leastKw())),
                            intent.wearCost()),
                    (one, other) -> new Outlook.Stores(
                            one.milliwattHours() + other.milliwattHours(),
                            one.moreImportWatts() + other.moreImportWatts(),
                            one.moreExportWatts() + other.moreExportWatts(),
                            one.wearCost().max(other.wearCost())));
        }
        ClearedPeriod cleared = market.clear(period, placed, new Outlook() {
            @Override
            public OptionalLong net(int meter) {
                return Double.isNaN(netKwh[meter]) && !stores.containsKey(meter)
                        ? OptionalLong.empty()
                        : OptionalLong.of((Double.isNaN(netKwh[meter]) ? 0 : Math.round(1e6 * netKwh[meter]))
                                + stores(meter).milliwattHours());
            }

            @Override
            public Stores stores(int meter) {
                return stores.getOrDefault(meter, Stores.NONE);
            }
        });
        Map<Integer, Double> askedKw = new HashMap<>();
        cleared.networks().stream().flatMap(report -> report.actions().stream()).forEach(action -> {
            if (action.changeMwh() != 0) {
                askedKw.merge(
                        requireNonNull(numbers.get(action.meterId())),
                        action.kind().isCall() ? action.changeMwh() / 1e6 / hours : 0,
                        Double::sum);
            }
        });
        return new Step(cleared, dispatcher.commit(period, intents, askedKw));
    }
}
