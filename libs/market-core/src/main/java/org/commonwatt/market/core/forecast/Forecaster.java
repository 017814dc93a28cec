package org.commonwatt.market.core.forecast;

import java.util.List;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.market.core.assets.Asset;
import org.jspecify.annotations.Nullable;

/** Forecasts meters over one horizon. */
public final class Forecaster {

    private final ForecastSettings settings;
    private final Horizon horizon;
    private final Weather weather;
    private final Sunshine sunshine;

    public Forecaster(ForecastSettings settings, Horizon horizon, Weather weather, @Nullable SolarNetwork network) {
        this.settings = settings;
        this.horizon = horizon;
        this.weather = weather;

        sunshine = Sunshine.of(
                horizon,
                range -> settings.solar() != SolarModel.LEARNED
                        ? weather.over(Weather.Quantity.IRRADIANCE, range)
                        : network == null
                                ? new Weather().over(Weather.Quantity.IRRADIANCE, range)
                                : network.over(range, weather));
    }

    /**
     * Turbines follow the wind where that is known. Panels that are declared stand in for a meter with no past.
     *
     * @param assets the meter's, over the horizon's past as well
     */
    public MeterSeries forecast(MeterSeries past, List<Asset> assets) {
        MeterSeries forecast = byPast(past);
        Generators turbines = Generators.turbines(assets);
        Generators panels = Generators.panels(assets);
        if (turbines.assets().isEmpty() && panels.assets().isEmpty()) {
            return forecast;
        }
        PeriodRange targets = horizon.targets();
        MeterSeries calm =
                turbines.assets().isEmpty() ? forecast : byPast(past.without(turbines.kwh(horizon.past(), weather)));
        double[] wind = turbines.kwh(targets, weather);
        double[] sun = panels.kwh(targets, weather);
        for (int t = 0; t < targets.count(); t++) {
            boolean byWind = turbines.anyInService(targets.startOf(t)) && !Double.isNaN(wind[t]);
            boolean bySun = panels.anyInService(targets.startOf(t)) && !Double.isNaN(sun[t]);
            if (!Double.isNaN(calm.net(t) + wind[t])) {
                forecast.load()[t] = calm.load()[t];
                forecast.generation()[t] = calm.generation()[t] + wind[t];
            } else if (Double.isNaN(forecast.net(t)) && (byWind || bySun)) {
                forecast.load()[t] = 0;
                forecast.generation()[t] = (byWind ? wind[t] : 0) + (bySun ? sun[t] : 0);
            } else if (byWind) {
                // The past's wind is unknown, so the turbines' part of its generation is too.
                forecast.generation()[t] = wind[t];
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
