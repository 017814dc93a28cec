package org.commonwatt.market.households;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.LoadBands;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.market.auctions.results.NetworkStatus;
import org.commonwatt.market.auctions.results.Publication;
import org.commonwatt.market.auctions.results.Regime;
import org.commonwatt.market.auctions.results.Results;
import org.commonwatt.market.auctions.trading.Choices;
import org.commonwatt.market.auctions.trading.Outlooks;
import org.commonwatt.market.core.clearing.OrderOutcome;
import org.commonwatt.market.core.forecast.PriceForecast;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.db.Sql;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The household signal. A period is stored the first time that it is asked for within three hours of its start, and is then never worked out again. */
@Component
class Signals {
    static final Duration FROZEN = Duration.ofHours(3);

    /** {@code prices} are by tariff. */
    record Signal(Instant start, BigDecimal communityKw, TrafficLight light, Map<String, Price> prices) {}

    private final Outlooks outlooks;
    private final Results results;
    private final Choices choices;
    private final Tariffs tariffs;
    private final MeteringClient metering;
    private final JdbcClient jdbc;
    private final Clock clock;

    Signals(
            Outlooks outlooks,
            Results results,
            Choices choices,
            Tariffs tariffs,
            MeteringClient metering,
            JdbcClient jdbc,
            Clock clock) {
        this.outlooks = outlooks;
        this.results = results;
        this.choices = choices;
        this.tariffs = tariffs;
        this.metering = metering;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** For 24 hours from the present period. */
    @Transactional
    List<Signal> day(Community community, Instant now) {
        PeriodRange day =
                outlooks.horizon(community).slice(0, community.calendar().periodsIn(1));
        Map<Instant, Signal> signals = fresh(community, day);
        signals.values().stream()
                .filter(signal -> isFrozen(signal.start(), now))
                .forEach(signal -> jdbc.sql(
                                "INSERT INTO household_signal (community_id, starts_at, content) VALUES (?, ?, ?) ON CONFLICT DO NOTHING")
                        .params(community.id(), Sql.timestamp(signal.start()), Json.LENIENT.writeValueAsString(signal))
                        .update());
        jdbc.sql("SELECT content FROM household_signal WHERE community_id = ? AND starts_at >= ?")
                .params(community.id(), Sql.timestamp(day.start()))
                .query((row, number) -> Json.LENIENT.readValue(row.getString(1), Signal.class))
                .list()
                .forEach(frozen -> signals.put(frozen.start(), frozen));
        return List.copyOf(signals.values());
    }

    static boolean isFrozen(Instant start, Instant now) {
        return start.isBefore(now.plus(FROZEN));
    }

    private Map<Instant, Signal> fresh(Community community, PeriodRange day) {
        Map<Instant, Outlooks.Ahead> ahead =
                outlooks.periods(community).stream().collect(toMap(Outlooks.Ahead::start, period -> period));
        Map<Instant, List<NetworkStatus>> cleared = results.statuses(community, day, Publication.LIVE);
        LoadBands chosen = choices.market(community).signalBands();
        LoadBands bands =
                chosen != null ? chosen : choices.bands(community, metering.roster(community), clock.instant());
        PriceForecast prices = new PriceForecast(
                tariffs.of(community, PriceForecast.basis(community.calendar(), day.start(), day.end())));
        Map<Instant, Signal> signals = new TreeMap<>();
        for (int t = 0; t < day.count(); t++) {
            SettlementPeriod period = day.get(t);
            Outlooks.Ahead expected = Optional.ofNullable(ahead.get(period.start()))
                    .or(() -> results.auction(community, period, Publication.LIVE)
                            .map(auction -> new Outlooks.Ahead(
                                    period.start(),
                                    auction.price(),
                                    OrderOutcome.net(auction.orders()),
                                    List.of(),
                                    List.of())))
                    .orElse(null);
            if (expected != null) {
                BigDecimal kw = BigDecimal.valueOf(Math.round(period.watts(expected.netMwh())), 3);
                Set<Regime> regimes = Stream.concat(
                                expected.checks().stream()
                                        .map(check -> check.check().status()),
                                cleared.getOrDefault(period.start(), List.of()).stream()
                                        .map(NetworkStatus::status))
                        .collect(toSet());
                signals.put(
                        period.start(),
                        new Signal(
                                period.start(),
                                kw,
                                TrafficLight.of(
                                        kw,
                                        bands,
                                        regimes.contains(Regime.ORANGE)
                                                ? TrafficLight.Colour.RED
                                                : regimes.contains(Regime.YELLOW)
                                                        ? TrafficLight.Colour.YELLOW
                                                        : TrafficLight.Colour.GREEN),
                                byTariff(
                                        prices,
                                        expected,
                                        chosen == null
                                                ? Price.ZERO
                                                : chosen.prices().get(chosen.bandOf(kw)))));
            }
        }
        return signals;
    }

    /** One more kWh comes from a neighbour while the community has surplus, and otherwise from the supplier. */
    private static Map<String, Price> byTariff(PriceForecast prices, Outlooks.Ahead expected, Price bandPrice) {
        Map<String, Price> byTariff = new TreeMap<>();
        prices.book()
                .tariffs()
                .keySet()
                .forEach(id -> prices.rates(id, expected.start()).ifPresent(rates -> {
                    GridPrices grid = rates.backstop();
                    Price energy = expected.netMwh() >= 0
                            ? grid.importPrice()
                            : requireNonNullElse(expected.price(), grid.exportPrice())
                                    .min(grid.importPrice());
                    byTariff.put(id, energy.plus(rates.localFees()).plus(bandPrice));
                }));
        return byTariff;
    }
}
