package org.commonwatt.benchmarks;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.forecast.Horizon;
import org.commonwatt.market.core.forecast.LoadModel;
import org.commonwatt.market.core.forecast.SolarModel;
import org.commonwatt.market.core.forecast.SolarNetwork;
import org.commonwatt.market.core.forecast.Sunshine;
import org.commonwatt.market.core.forecast.Weather;

/**
 * Forecasts of measured homes, made every seven periods through the last third of each set's year, from what had been measured by then. The solar network learns from
 * the first two thirds. An error is the root mean square over the home's own mean, averaged over the homes.
 */
final class ForecastBacktest implements Benchmarks.Benchmark {

    private static final int EVERY = 7;

    /** At a gate the period before has not ended, so the one that clears is the second of the horizon. */
    private static final int AT_THE_GATE = 1;

    private interface Model {
        Function<double[], double[]> at(Horizon horizon);
    }

    @Override
    public void run(Setup setup, Report report) throws IOException {
        for (Households set : Households.all(setup.data())) {
            for (LoadModel model : LoadModel.values()) {
                test(set, "load", set.loads(), model, horizon -> past -> model.forecast(past, horizon), report);
            }
            PeriodRange learning = set.year().slice(0, set.year().count() * 2 / 3);
            double[] together = IntStream.range(0, learning.count())
                    .mapToDouble(t ->
                            set.solar().stream().mapToDouble(home -> home[t]).sum())
                    .toArray();
            Optional<SolarNetwork> network = set.solar().isEmpty()
                    ? Optional.empty()
                    : SolarNetwork.train(learning, together, set.weather(), ZoneOffset.UTC);
            for (SolarModel model : SolarModel.values()) {
                if (!set.solar().isEmpty() && (network.isPresent() || model.compareTo(SolarModel.WEATHER) < 0)) {
                    double[] driver = model == SolarModel.LEARNED
                            ? network.orElseThrow().over(set.year(), set.weather())
                            : set.weather().over(Weather.Quantity.IRRADIANCE, set.year());
                    test(
                            set,
                            "solar",
                            set.solar(),
                            model,
                            horizon -> {
                                Sunshine sunshine = Sunshine.of(horizon, range -> part(driver, set.year(), range));
                                return past -> model.forecast(past, horizon, sunshine);
                            },
                            report);
                }
            }
        }
    }

    private static void test(
            Households set, String what, List<double[]> homes, Enum<?> name, Model model, Report report) {
        PeriodRange year = set.year();
        PeriodCalendar calendar =
                new PeriodCalendar(set.zone(), (int) year.length().toMinutes());
        int day = calendar.periodsIn(1);

        List<List<DoubleSummaryStatistics>> squares = Stream.generate(() -> List.of(
                        new DoubleSummaryStatistics(), new DoubleSummaryStatistics(), new DoubleSummaryStatistics()))
                .limit(homes.size())
                .toList();
        for (int now = year.count() * 2 / 3; now + day <= year.count(); now += EVERY) {
            PeriodRange targets = year.slice(now, now + day);
            Horizon horizon = new Horizon(Horizon.pastFor(calendar, targets, targets.start()), targets, set.zone());
            Function<double[], double[]> forecaster = model.at(horizon);
            for (int home = 0; home < homes.size(); home++) {
                double[] forecast = forecaster.apply(part(homes.get(home), year, horizon.past()));
                for (int t = 0; t < day; t++) {
                    double square = Math.pow(forecast[t] - homes.get(home)[now + t], 2);
                    if (!Double.isNaN(square)) {
                        squares.get(home).get(0).accept(homes.get(home)[now + t]);
                        squares.get(home).get(1).accept(square);
                        if (t == AT_THE_GATE) {
                            squares.get(home).get(2).accept(square);
                        }
                    }
                }
            }
        }
        for (int lead = 2; lead > 0; lead--) {
            int which = lead;
            // A roof that makes almost nothing has no meaningful relative error.
            report.note(
                    set.name() + " " + what + ", "
                            + name.name().toLowerCase(Locale.ROOT).replace('_', '-')
                            + (lead == 2 ? ", at the gate" : ", over 24 hours"),
                    100
                            * squares.stream()
                                    .filter(home -> home.get(0).getAverage()
                                            > 0.1
                                                    * squares.stream()
                                                            .mapToDouble(other ->
                                                                    other.get(0).getAverage())
                                                            .average()
                                                            .orElseThrow())
                                    .mapToDouble(
                                            home -> Math.sqrt(home.get(which).getAverage())
                                                    / home.get(0).getAverage())
                                    .average()
                                    .orElseThrow(),
                    "%");
        }
    }

    private static double[] part(double[] values, PeriodRange year, PeriodRange range) {
        return Arrays.copyOfRange(values, year.indexOf(range.start()), year.indexOf(range.end()));
    }
}
