package org.commonwatt.market.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.jspecify.annotations.Nullable;

/** Forecasts meters over one horizon. */
public final class Forecaster {

    private final ForecastSettings settings;
    private final Horizon horizon;
    private final Weather weather;
    private final Sunshine sunshine;
    private final double hours;

    public Forecaster(ForecastSettings settings, Horizon horizon, Weather weather, @Nullable SolarNetwork network) {
        this.settings = settings;
        this.horizon = horizon;
        this.weather = weather;
        hours = horizon.targets().length().toMinutes() / 60.0;
        sunshine = Sunshine.of(
                horizon,
                range -> settings.solar() != SolarModel.LEARNED
                        ? weather.over(Weather.Quantity.IRRADIANCE, range)
                        : network == null
                                ? new Weather().over(Weather.Quantity.IRRADIANCE, range)
                                : network.over(range, weather));
    }

    /** Turbines follow the wind where that is known. Panels that are declared stand in for a meter with no past. */
    public MeterSeries forecast(MeterSeries past, List<SolarPlant> panels, List<WindTurbine> turbines) {
        ToDoubleFunction<Double> windKwh = speed -> Double.isNaN(speed)
                ? Double.NaN
                : hours
                        * turbines.stream()
                                .mapToDouble(turbine -> turbine.kw(speed))
                                .sum();
        double[] wind = turbines.isEmpty()
                ? new double[0]
                : Arrays.stream(weather.over(Weather.Quantity.WIND_SPEED, horizon.targets()))
                        .map(windKwh::applyAsDouble)
                        .toArray();
        MeterSeries forecast = byPast(past);
        if (Arrays.stream(wind).anyMatch(kwh -> !Double.isNaN(kwh))) {
            double[] speeds = weather.over(Weather.Quantity.WIND_SPEED, horizon.past());
            double[] calm = IntStream.range(0, speeds.length)
                    .mapToDouble(t -> past.net(t) + windKwh.applyAsDouble(speeds[t]))
                    .toArray();
            MeterSeries rest = byPast(MeterSeries.of(
                    calm,
                    DoubleStream.generate(() -> Double.NaN).limit(calm.length).toArray()));
            for (int t = 0; t < wind.length; t++) {
                if (!Double.isNaN(wind[t])) {
                    boolean known = !Double.isNaN(rest.net(t));
                    forecast.load()[t] =
                            known ? rest.load()[t] : Double.isNaN(forecast.load()[t]) ? 0 : forecast.load()[t];
                    forecast.generation()[t] = wind[t] + (known ? rest.generation()[t] : 0);
                }
            }
        }
        if (!panels.isEmpty()) {
            double[] irradiance = weather.over(Weather.Quantity.IRRADIANCE, horizon.targets());
            for (int t = 0; t < irradiance.length; t++) {
                double sun = irradiance[t];
                if (Double.isNaN(forecast.net(t)) && !Double.isNaN(sun)) {
                    forecast.load()[t] = 0;
                    forecast.generation()[t] = hours
                            * panels.stream()
                                    .mapToDouble(plant -> plant.kw(sun))
                                    .sum();
                }
            }
        }
        return forecast;
    }

    private MeterSeries byPast(MeterSeries past) {
        MeterSeries forecast = new MeterSeries(
                settings.load().forecast(past.load(), horizon),
                settings.solar().forecast(past.generation(), horizon, sunshine));
        // After a change of the clocks the two look at different periods, and only one may be known.
        for (int t = 0; t < forecast.load().length; t++) {
            if (Double.isNaN(forecast.load()[t]) != Double.isNaN(forecast.generation()[t])) {
                (Double.isNaN(forecast.load()[t]) ? forecast.load() : forecast.generation())[t] = 0;
            }
        }
        return forecast;
    }
}
