package org.commonwatt.market.auctions.trading;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.assets.Telemetry;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.results.SetPoints;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Sample;
import org.commonwatt.market.core.auction.Order;
import org.commonwatt.market.core.clearing.DispatchedSession;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.clearing.MarketRules;
import org.commonwatt.market.core.clearing.RecentActions;
import org.commonwatt.market.core.dispatch.DispatchSettings;
import org.commonwatt.market.core.dispatch.Dispatcher;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.commonwatt.market.core.dispatch.Unit;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.PriceForecast;
import org.commonwatt.market.forecasts.Forecasts;
import org.commonwatt.market.networks.flexibility.Grids;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;

/** Gathers what clearing needs, for the live market, its outlook and replays alike. */
@Component
public class Sessions {
    /** All but the past that goes into clearing some periods live. {@code horizon} starts with them, and is as long as a plan needs. */
    public record Live(
            PeriodRange periods,
            PeriodRange horizon,
            Roster roster,
            TariffBook tariffs,
            MarketRules rules,
            DispatchSettings dispatch,
            Grid grid,
            List<Asset> assets,
            Map<String, Sample> samples,
            Map<Instant, List<Order>> orders,
            Set<Instant> cleared) {}

    private final PlacedOrders orders;
    private final Results results;
    private final SetPoints setPoints;
    private final Tariffs tariffs;
    private final Grids grids;
    private final Choices choices;
    private final Assets assets;
    private final Telemetry telemetry;
    private final Forecasts forecasts;
    private final MeteringClient metering;
    private final Clock clock;

    Sessions(
            PlacedOrders orders,
            Results results,
            SetPoints setPoints,
            Tariffs tariffs,
            Grids grids,
            Choices choices,
            Assets assets,
            Telemetry telemetry,
            Forecasts forecasts,
            MeteringClient metering,
            Clock clock) {
        this.orders = orders;
        this.results = results;
        this.setPoints = setPoints;
        this.tariffs = tariffs;
        this.grids = grids;
        this.choices = choices;
        this.assets = assets;
        this.telemetry = telemetry;
        this.forecasts = forecasts;
        this.metering = metering;
        this.clock = clock;
    }

    /** Periods at the start that have a live auction already are left out. */
    public Live live(Community community, PeriodRange asked) {
        PeriodCalendar calendar = community.calendar();
        Set<Instant> cleared = results.cleared(community, asked.start(), asked.end(), Publication.LIVE);
        PeriodRange periods = asked.slice(
                (int) IntStream.range(0, asked.count())
                        .takeWhile(t -> cleared.contains(asked.startOf(t)))
                        .count(),
                asked.count());
        PeriodRange day =
                new PeriodRange(periods.start(), periods.length(), Math.max(periods.count(), calendar.periodsIn(1)));
        List<Asset> present = assets.during(community, day);
        List<String> stores = present.stream()
                .filter(asset -> asset.storage() != null)
                .map(Asset::id)
                .toList();
        PeriodRange horizon = stores.isEmpty() ? periods : day;
        return new Live(
                periods,
                horizon,
                metering.roster(community),
                tariffs.of(community, PriceForecast.basis(calendar, periods.start(), horizon.end())),
                choices.rules(community),
                choices.dispatch(community),
                grids.during(community, horizon),
                present,
                new TreeMap<>(telemetry.latest(community, stores, periods.start())),
                orders.between(community, periods.start(), periods.end()),
                cleared);
    }

    /** Those of the periods that have no live auction yet, in order, on forecasts and one plan. It stores nothing. */
    public List<DispatchedSession.Step> clear(Community community, Live live) {
        PeriodRange periods = live.periods();
        if (periods.count() == 0) {
            return List.of();
        }
        RecentActions recent = new RecentActions(live.grid());
        results.announcedActions(
                        community,
                        periods.start().minus(Duration.ofDays(RecentActions.DAYS)),
                        periods.end().plus(Duration.ofDays(2)))
                .forEach((start, actions) -> actions.forEach(action -> recent.add(start, action)));
        DispatchedSession session = new DispatchedSession(
                live.roster(),
                live.tariffs(),
                live.rules(),
                live.grid(),
                recent,
                new Dispatcher(units(community, live), live.dispatch(), community.timeZone()),
                false);
        List<MeterSeries> expected =
                forecasts.forecast(community, live.roster(), live.assets(), live.horizon(), clock.instant());
        session.plan(live.horizon(), expected);
        return IntStream.range(0, periods.count())
                .filter(t -> !live.cleared().contains(periods.startOf(t)))
                .mapToObj(t -> session.clear(
                        periods.get(t),
                        live.orders().getOrDefault(periods.startOf(t), List.of()),
                        expected.stream().mapToDouble(meter -> meter.net(t)).toArray()))
                .toList();
    }

    private List<Unit> units(Community community, Live live) {
        Instant start = live.periods().start();
        Map<String, Integer> numbers = live.roster().meterNumbers();
        List<Asset> stores = live.assets().stream()
                .filter(asset -> asset.storage() != null
                        && Optional.ofNullable(numbers.get(asset.meterId()))
                                .map(meter -> live.roster().meters().get(meter).holdingAt(start))
                                .isPresent())
                .toList();
        Map<String, List<SetPoint>> earlier = stores.isEmpty()
                ? Map.of()
                : setPoints.between(community, null, start.minus(Duration.ofDays(1)), start).stream()
                        .collect(groupingBy(SetPoint::assetId));
        return stores.stream()
                .map(asset -> new Unit(
                        asset,
                        requireNonNull(numbers.get(asset.meterId())),
                        Unit.estimateKwh(
                                Assets.storageOf(asset).battery(),
                                live.samples().get(asset.id()),
                                earlier.getOrDefault(asset.id(), List.of()),
                                live.periods().length()),
                        live.samples().get(asset.id())))
                .toList();
    }
}
