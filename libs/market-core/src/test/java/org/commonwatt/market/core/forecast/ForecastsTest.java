package org.commonwatt.market.core.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Asset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ForecastsTest {
    private static final ZoneId ZONE = ZoneId.of("Europe/Vienna");
    private static final PeriodCalendar CALENDAR = new PeriodCalendar(ZONE, 60);
    private static final Asset PANELS = new Asset("roof", "m", null, null, null, new SolarPlant(4, 1000.0), null);

    private static Horizon dayFrom(String start) {
        PeriodRange targets = new PeriodRange(Instant.parse(start), Duration.ofHours(1), 24);
        return new Horizon(Horizon.pastFor(CALENDAR, targets, targets.start()), targets, ZONE);
    }

    private static double[] over(PeriodRange range, ToDoubleFunction<Instant> value) {
        return IntStream.range(0, range.count())
                .mapToObj(range::startOf)
                .mapToDouble(value)
                .toArray();
    }

    /** A sine from 06:00 to 18:00 UTC, at a height that changes from day to day. */
    private static double irradiance(Instant time) {
        double hour = time.getEpochSecond() % 86_400 / 3600.0;
        return Math.max(0, Math.sin(Math.PI * (hour - 6) / 12))
                * new SplittableRandom(time.getEpochSecond() / 86_400).nextDouble(200, 1000);
    }

    private static Weather weather(Instant from, Instant to) {
        Weather weather = new Weather();
        for (Instant time = from.plusSeconds(1800); time.isBefore(to); time = time.plusSeconds(3600)) {
            weather.add(Weather.Quantity.IRRADIANCE, time, irradiance(time));
            weather.add(Weather.Quantity.TEMPERATURE, time, 15);
        }
        return weather;
    }

    /** In a steady wind at which a {@link #turbine} gives half its rating. */
    private static Forecaster inTheWind(Horizon horizon) {
        Weather weather = weather(horizon.past().start(), horizon.targets().end());
        for (int t = 0; t <= horizon.past().count() + horizon.targets().count(); t++) {
            weather.add(Weather.Quantity.WIND_SPEED, horizon.past().startOf(t), 8.424);
        }
        return new Forecaster(ForecastSettings.DEFAULTS, horizon, weather, null);
    }

    private static Asset turbine(double ratedKw, Instant from, Instant to) {
        return new Asset("mill", "m", from, to, null, null, new WindTurbine(ratedKw, 10.0, 10.0));
    }

    private static double made(Instant start) {
        return 0.004 * irradiance(start.plusSeconds(1800));
    }

    @Test
    void paladinsSeason() {
        assertThat(SolarNetwork.season(172)).isCloseTo(0.9919, within(5e-5));
        assertThat(SolarNetwork.season(355)).isCloseTo(0.0074, within(5e-5));
    }

    @Test
    void thePastEndsWithTheLastPeriodThatIsOver() {
        PeriodRange targets = new PeriodRange(Instant.parse("2024-05-06T12:00:00Z"), Duration.ofHours(1), 24);

        assertThat(Horizon.pastFor(CALENDAR, targets, Instant.parse("2024-05-06T11:55:00Z"))
                        .end())
                .isEqualTo("2024-05-06T11:00:00Z");
        assertThat(Horizon.pastFor(CALENDAR, targets, Instant.parse("2024-06-01T00:00:00Z"))
                        .end())
                .isEqualTo(targets.start());
    }

    @ParameterizedTest
    @EnumSource(LoadModel.class)
    void acrossAChangeOfTheClocksPeopleKeepTheirHoursAndTheSunKeepsIts(LoadModel model) {
        Horizon horizon = dayFrom("2024-10-27T03:00:00Z");
        ToDoubleFunction<Instant> supper = time -> time.atZone(ZONE).getHour() == 19 ? 2 : 0.25;
        ToDoubleFunction<Instant> noon = time -> time.atZone(ZoneOffset.UTC).getHour() == 11 ? 3 : 0;

        MeterSeries forecast = new Forecaster(new ForecastSettings(model, null), horizon, new Weather(), null)
                .forecast(new MeterSeries(over(horizon.past(), supper), over(horizon.past(), noon)), List.of());

        assertThat(forecast.load()).containsExactly(over(horizon.targets(), supper));
        assertThat(forecast.generation()).containsExactly(over(horizon.targets(), noon));
    }

    @Test
    void aMondayIsLikeWorkingDaysAndNotLikeYesterday() {
        Horizon monday = dayFrom("2024-05-05T22:00:00Z");
        double[] past =
                over(monday.past(), time -> time.atZone(ZONE).getDayOfWeek().getValue() > 5 ? 3 : 1);

        assertThat(LoadModel.LIKE_DAYS.forecast(past, monday)).containsOnly(1);
        assertThat(LoadModel.YESTERDAY.forecast(past, monday)).containsOnly(3);
    }

    @Test
    void aSurpriseCarriesOnAndFades() {
        Horizon horizon = dayFrom("2024-05-08T10:00:00Z");
        double[] past = over(horizon.past(), time -> time.isBefore(Instant.parse("2024-05-08T06:00:00Z")) ? 1 : 2);

        double[] forecast = LoadModel.ADAPTIVE.forecast(past, horizon);

        assertThat(forecast[0]).isCloseTo(1 + 0.7 * Math.exp(-1 / 2.5), within(1e-9));
        assertThat(forecast[15]).isCloseTo(1, within(0.002));
    }

    @Test
    void panelsFollowTheWeatherAndAMeterWithNoPastHasOnlyWhatIsDeclared() {
        Horizon horizon = dayFrom("2024-05-08T00:00:00Z");
        Forecaster forecaster = new Forecaster(
                new ForecastSettings(null, SolarModel.WEATHER),
                horizon,
                weather(horizon.past().start(), horizon.targets().end()),
                null);
        double[] unknown = over(horizon.past(), time -> Double.NaN);
        double[] expected = over(horizon.targets(), ForecastsTest::made);

        assertThat(forecaster
                        .forecast(
                                new MeterSeries(
                                        over(horizon.past(), time -> 0), over(horizon.past(), ForecastsTest::made)),
                                List.of())
                        .generation())
                .containsExactly(expected, within(1e-9));
        assertThat(forecaster
                        .forecast(new MeterSeries(unknown, unknown), List.of(PANELS))
                        .generation())
                .containsExactly(expected, within(1e-9));
        assertThat(forecaster
                        .forecast(new MeterSeries(unknown, unknown), List.of())
                        .net(12))
                .isNaN();
    }

    @Test
    void theNetworkLearnsWhatTheWeatherMakesAndNeedsEnoughDays() {
        PeriodRange training = new PeriodRange(Instant.parse("2024-01-01T00:00:00Z"), Duration.ofHours(1), 24 * 90);
        PeriodRange later = training.slice(training.count(), training.count() + 24 * 10);
        Weather weather = weather(training.start(), later.end());
        double[] made = over(training, ForecastsTest::made);
        double peak = Arrays.stream(made).max().orElseThrow();

        SolarNetwork network =
                SolarNetwork.train(training, made, weather, ZoneOffset.UTC).orElseThrow();

        assertThat(network.over(later, weather)).containsExactly(over(later, time -> made(time) / peak), within(0.06));
        assertThat(SolarNetwork.train(training.slice(0, 24 * 59), made, weather, ZoneOffset.UTC))
                .isEmpty();
    }

    /** The panels made 2 kWh an hour throughout, at 500 W/m², though the weather had the last four hours at 50. */
    @ParameterizedTest
    @CsvSource({"500,2", "750,3"})
    void weatherThatWasTooDarkLiftsNoForecastBeyondWhatThePanelsCanMake(double irradiance, double expectedKwh) {
        Horizon horizon = dayFrom("2024-05-08T10:00:00Z");
        Sunshine sunshine = new Sunshine(
                over(horizon.past(), time -> time.isBefore(Instant.parse("2024-05-08T06:00:00Z")) ? 500 : 50),
                over(horizon.targets(), time -> irradiance));

        assertThat(SolarModel.WEATHER.forecast(over(horizon.past(), time -> 2), horizon, sunshine)[0])
                .isCloseTo(expectedKwh, within(1e-9));
    }

    /** The home uses 1.25 kWh an hour, and has 0.5 from something that is not declared. */
    @Test
    void eachTurbineCountsOnlyWhileItIsInService() {
        Horizon horizon = dayFrom("2024-05-08T00:00:00Z");
        Instant oldEnds = Instant.parse("2024-05-05T00:00:00Z");
        Instant newBegins = Instant.parse("2024-05-08T06:00:00Z");

        MeterSeries forecast = inTheWind(horizon)
                .forecast(
                        new MeterSeries(
                                over(horizon.past(), time -> 1.25),
                                over(horizon.past(), time -> time.isBefore(oldEnds) ? 2 : 0.5)),
                        List.of(turbine(3, null, oldEnds), turbine(7, newBegins, null)));

        assertThat(forecast.load()).containsExactly(over(horizon.targets(), time -> 1.25), within(1e-9));
        assertThat(forecast.generation())
                .containsExactly(over(horizon.targets(), time -> time.isBefore(newBegins) ? 0.5 : 4), within(1e-9));
    }

    @Test
    void aMeterWithNoPastHasItsPanelsBesideItsTurbine() {
        Horizon horizon = dayFrom("2024-05-08T00:00:00Z");
        double[] unknown = over(horizon.past(), time -> Double.NaN);

        assertThat(inTheWind(horizon)
                        .forecast(new MeterSeries(unknown, unknown), List.of(PANELS, turbine(7, null, null)))
                        .generation())
                .containsExactly(over(horizon.targets(), time -> 3.5 + made(time)), within(1e-9));
    }
}
