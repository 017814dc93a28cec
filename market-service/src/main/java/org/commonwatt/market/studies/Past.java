package org.commonwatt.market.studies;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Rates;
import org.commonwatt.market.core.clearing.Grid;
import org.commonwatt.market.core.clearing.MarketRules;
import org.commonwatt.market.core.clearing.MarketSession;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.Weather;
import org.jspecify.annotations.Nullable;

/** Some past time of a community, held whole for a study: its homes without their batteries and cars, their prices, its weather and its networks. */
final class Past {
    final Community community;
    final Roster roster;
    final PeriodRange range;
    final TariffBook tariffs;
    final Grid grid;
    final MarketRules rules;
    final Weather weather;
    final double hours;

    /** They begin {@code lead} periods before the range, and end a day after it. */
    final List<MeterSeries> meters;

    final int lead;

    /** The prices of one period, as a meter meets them. {@code localFees} fall on all import, and {@code importPrice} on what the supplier delivers. */
    record Prices(double importPrice, double exportPrice, double localFees) {
        double costAlone(double kwh) {
            return kwh * (kwh > 0 ? importPrice + localFees : exportPrice);
        }
    }

    private final Map<String, @Nullable Prices[]> byTariff = new HashMap<>();

    Past(
            Community community,
            Roster roster,
            PeriodRange range,
            TariffBook tariffs,
            Grid grid,
            MarketRules rules,
            Weather weather,
            List<MeterSeries> meters,
            int lead) {
        this.community = community;
        this.roster = roster;
        this.range = range;
        this.tariffs = tariffs;
        this.grid = grid;
        this.rules = rules;
        this.weather = weather;
        this.meters = meters;
        this.lead = lead;
        hours = range.length().toMinutes() / 60.0;
    }

    /** By years of 365 days. */
    double years() {
        return range.count() * hours / 8760;
    }

    boolean isMember(int meter, int period) {
        return roster.meters().get(meter).holdingAt(range.startOf(period)) != null;
    }

    /** The meters that a member held at any time. */
    List<Integer> members() {
        List<Roster.Meter> within = roster.within(range).meters();
        return IntStream.range(0, within.size())
                .filter(meter -> !within.get(meter).holdings().isEmpty())
                .boxed()
                .toList();
    }

    /** Not a number where there is no reading. */
    double net(int meter, int period) {
        return meters.get(meter).net(lead + period);
    }

    /** Nothing where no member held it or there is no reading, as is {@link #generation}. */
    double load(int meter, int period) {
        return counts(meter, period) ? meters.get(meter).load()[lead + period] : 0;
    }

    double generation(int meter, int period) {
        return counts(meter, period) ? meters.get(meter).generation()[lead + period] : 0;
    }

    /** Periods of members' meters. */
    long missingReadings() {
        return members().stream()
                .mapToLong(meter -> IntStream.range(0, range.count())
                        .filter(t -> Double.isNaN(net(meter, t)) && isMember(meter, t))
                        .count())
                .sum();
    }

    /** All zero where no member held it. */
    Prices prices(int meter, int period) {
        Roster.Holding holding = roster.meters().get(meter).holdingAt(range.startOf(period));
        if (holding == null) {
            return new Prices(0, 0, 0);
        }
        @Nullable Prices[] known = byTariff.computeIfAbsent(holding.tariffId(), id -> new Prices[range.count()]);
        Prices prices = known[period];
        if (prices == null) {
            Rates rates = tariffs.rates(holding.tariffId(), range.startOf(period));
            if (rates == null) {
                throw tariffs.missing(holding, range.startOf(period));
            }
            prices = new Prices(
                    rates.backstop().importPrice().perKwh().doubleValue(),
                    rates.backstop().exportPrice().perKwh().doubleValue(),
                    rates.localFees().perKwh().doubleValue());
            known[period] = prices;
        }
        return prices;
    }

    /** Some meters as one connection, at their prices weighted by their load. */
    Sweep.Owner asOne(List<Integer> some) {
        Sweep.Owner owner =
                new Sweep.Owner(new double[range.count()], new double[range.count()], new double[range.count()], hours);
        for (int t = 0; t < range.count(); t++) {
            double weights = 0;
            for (int meter : some) {
                // A home that uses nothing still has prices.
                double weight = isMember(meter, t) ? load(meter, t) + 1e-9 : 0;
                Prices prices = prices(meter, t);
                owner.netKwh()[t] += load(meter, t) - generation(meter, t);
                owner.importPrices()[t] += weight * prices.costAlone(1);
                owner.exportPrices()[t] += weight * prices.exportPrice();
                weights += weight;
            }
            owner.importPrices()[t] /= Math.max(1e-9, weights);
            owner.exportPrices()[t] /= Math.max(1e-9, weights);
        }
        return owner;
    }

    /** For its readings, with nothing asked of any meter yet. */
    MarketSession session() {
        return MarketSession.replaying(roster, tariffs, rules, grid);
    }

    void requireNetwork() {
        if (grid.feeders().apply(range.start()).isEmpty()) {
            throw new ProblemException(
                    ProblemCode.NOT_ON_NETWORK, Message.of("studies.no-network").with("start", range.start()));
        }
    }

    int meter(String field, String meterId) {
        return Optional.ofNullable(roster.meterNumbers().get(meterId))
                .orElseThrow(() -> ProblemException.invalidField(
                        field, Message.of("studies.no-such-meter").with("meter", meterId)));
    }

    /** In each period of the range. */
    double[] weather(Weather.Quantity quantity) {
        double[] values = weather.over(quantity, range);
        double[] known = values.clone();
        // Hourly values do not reach the very ends of the time that they cover.
        int margin = (int) Math.ceil(1 / hours);
        for (int t = 0; t < values.length; t++) {
            int at = t;
            values[t] = !Double.isNaN(known[t])
                    ? known[t]
                    : IntStream.rangeClosed(Math.max(0, t - margin), Math.min(values.length - 1, t + margin))
                            .mapToDouble(near -> known[near])
                            .filter(value -> !Double.isNaN(value))
                            .findFirst()
                            .orElseThrow(() -> new ProblemException(
                                    ProblemCode.TOO_LITTLE_DATA, unknown(quantity, range.startOf(at))));
        }
        return values;
    }

    private static Message unknown(Weather.Quantity quantity, Instant start) {
        return switch (quantity) {
            case TEMPERATURE -> Message.of("studies.temperature-unknown").with("start", start);
            case IRRADIANCE -> Message.of("studies.irradiance-unknown").with("start", start);
            case WIND_SPEED -> Message.of("studies.wind-speed-unknown").with("start", start);
        };
    }

    private boolean counts(int meter, int period) {
        return !Double.isNaN(net(meter, period)) && isMember(meter, period);
    }
}
