package org.commonwatt.market.forecasts;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.GridPrices;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Rates;
import org.commonwatt.market.assets.Assets;
import org.commonwatt.market.core.forecast.MeterSeries;
import org.commonwatt.market.core.forecast.PriceForecast;
import org.commonwatt.market.tariffs.Tariffs;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** One meter's forecast with its prices, as a household sees it. */
@Component
class MeterForecasts {
    private final Forecasts forecasts;
    private final Assets assets;
    private final Tariffs tariffs;
    private final MeteringClient metering;
    private final Clock clock;

    MeterForecasts(Forecasts forecasts, Assets assets, Tariffs tariffs, MeteringClient metering, Clock clock) {
        this.forecasts = forecasts;
        this.assets = assets;
        this.tariffs = tariffs;
        this.metering = metering;
        this.clock = clock;
    }

    /** For 24 hours from the present period. */
    List<MeterForecast> dayAhead(Caller caller, Community community, String meter) {
        Instant now = clock.instant();
        Roster whole = metering.roster(community);
        Roster.Meter found = whole.meters().stream()
                .filter(one -> one.id().equals(meter))
                .findAny()
                .orElse(null);
        if (!caller.seesAll() && (found == null || !caller.holds(found, now))) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN,
                    Message.of("forecasts.another-households-meter").with("meter", meter));
        }
        if (found == null) {
            throw ProblemException.notFound(ProblemCode.METER_NOT_FOUND, meter);
        }
        PeriodCalendar calendar = community.calendar();
        PeriodRange day = new PeriodRange(calendar.periodAt(now).start(), calendar.length(), calendar.periodsIn(1));
        MeterSeries series = forecasts
                .forecast(
                        community,
                        new Roster(List.of(found), whole.readingsRevision()),
                        assets.during(community, day),
                        day,
                        now)
                .get(0);
        PriceForecast prices =
                new PriceForecast(tariffs.of(community, PriceForecast.basis(calendar, day.start(), day.end())));
        return IntStream.range(0, day.count())
                .mapToObj(t -> {
                    Optional<GridPrices> grid = Optional.ofNullable(found.holdingAt(day.startOf(t)))
                            .flatMap(holding -> prices.rates(holding.tariffId(), day.startOf(t)))
                            .map(Rates::backstop);
                    return new MeterForecast(
                            day.startOf(t),
                            day.startOf(t + 1),
                            energy(series.load()[t]),
                            energy(series.generation()[t]),
                            grid.map(GridPrices::importPrice).orElse(null),
                            grid.map(GridPrices::exportPrice).orElse(null));
                })
                .toList();
    }

    private static @Nullable Energy energy(double kwh) {
        return Double.isNaN(kwh) ? null : new Energy(Math.max(0, Math.round(kwh * 1e6)));
    }
}
