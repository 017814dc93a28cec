package org.commonwatt.market.core.clearing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.contracts.balancing.ReserveContract;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.market.core.dispatch.Prospect;
import org.commonwatt.market.core.dispatch.Situation;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.PriceForecast;

/** Forecasts, prices and limits as a plan needs them. The community's prices are the mean of its members'. */
final class ExpectedDay implements Prospect {

    /** With no tariff, a battery still does best to keep its own surplus. */
    private static final Rates UNPRICED = Rates.flat(Price.of("1"), Price.ZERO);

    private record Priced(double imports, double exports, double localFee) {}

    private final PeriodRange range;
    private final Roster roster;
    private final List<MeterSeries> forecasts;
    private final PriceForecast prices;
    private final Grid grid;
    private final RecentActions recent;
    private final Map<String, Priced[]> byTariff = new HashMap<>();

    ExpectedDay(
            PeriodRange range,
            Roster roster,
            List<MeterSeries> forecasts,
            PriceForecast prices,
            Grid grid,
            RecentActions recent) {
        this.range = range;
        this.roster = roster;
        this.forecasts = forecasts;
        this.prices = prices;
        this.grid = grid;
        this.recent = recent;
    }

    @Override
    public PeriodRange range() {
        return range;
    }

    @Override
    public Situation.Site site(int meter, List<Situation.Store> stores) {
        Priced[] own = pricesOf(meter);
        Capacity capacity = roster.meters().get(meter).capacity();
        return new Situation.Site(
                new Situation.Flow(
                        each(t -> kw(meter, t)),
                        each(t -> own[t].imports()),
                        each(t -> own[t].exports()),
                        each(t -> Math.min(
                                capacity.limitKw(Channel.IMPORT).doubleValue(),
                                instructed(t, Instruction.Direction.IMPORT, true))),
                        each(t -> Math.min(
                                capacity.limitKw(Channel.EXPORT).doubleValue(),
                                instructed(t, Instruction.Direction.EXPORT, true)))),
                each(t -> own[t].localFee()),
                stores);
    }

    @Override
    public Situation.Flow community() {
        int[] members = IntStream.range(0, forecasts.size())
                .filter(meter -> roster.meters().get(meter).holdingAt(range.start()) != null)
                .toArray();
        List<Priced[]> all = Arrays.stream(members).mapToObj(this::pricesOf).toList();
        return new Situation.Flow(
                each(t -> Arrays.stream(members)
                        .mapToDouble(meter -> kw(meter, t))
                        .sum()),
                each(t -> all.stream()
                        .mapToDouble(own -> own[t].imports())
                        .average()
                        .orElse(0)),
                each(t -> all.stream()
                        .mapToDouble(own -> own[t].exports())
                        .average()
                        .orElse(0)),
                each(t -> instructed(t, Instruction.Direction.IMPORT, false)),
                each(t -> instructed(t, Instruction.Direction.EXPORT, false)));
    }

    @Override
    public double reserveKwh(int meter, SettlementPeriod period) {
        return grid.contracts().stream()
                .filter(contract -> contract.direction() == ReserveContract.Direction.DISCHARGE
                        && contract.meterId().equals(roster.meters().get(meter).id()))
                .mapToDouble(contract -> recent.callable(contract, period).milliwattHours() / 1e6)
                .sum();
    }

    /** Only a limit on the whole of a community's only network is planned for. The remedy sees to the others. */
    private double instructed(int period, Instruction.Direction direction, boolean perConnection) {
        List<Feeder> feeders =
                grid.instructions().isEmpty() ? List.of() : grid.feeders().apply(range.startOf(period));
        return (feeders.size() != 1
                        ? List.<Instruction>of()
                        : grid.instructions(feeders.get(0).id(), range.get(period)))
                .stream()
                        .filter(limit -> limit.type() == Instruction.Type.LIMIT
                                && limit.element() == null
                                && limit.direction() == direction
                                && limit.perConnection() == perConnection)
                        .mapToDouble(limit -> limit.kw().doubleValue())
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private double kw(int meter, int period) {
        double kwh = forecasts.get(meter).net(period);
        return Double.isNaN(kwh) ? 0 : kwh * 60 / range.length().toMinutes();
    }

    private Priced[] pricesOf(int meter) {
        Roster.Holding holding = roster.meters().get(meter).holdingAt(range.start());
        return byTariff.computeIfAbsent(
                holding == null ? TariffBook.DEFAULT : holding.tariffId(),
                id -> IntStream.range(0, range.count())
                        .mapToObj(t -> prices.rates(id, range.startOf(t)).orElse(UNPRICED))
                        .map(rates -> new Priced(
                                rates.backstop().importPrice().perKwh().doubleValue(),
                                rates.backstop().exportPrice().perKwh().doubleValue(),
                                rates.localFees().perKwh().doubleValue()))
                        .toArray(Priced[]::new));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, range.count()).mapToDouble(value).toArray();
    }
}
