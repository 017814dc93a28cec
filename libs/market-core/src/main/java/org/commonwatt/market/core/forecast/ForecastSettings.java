package org.commonwatt.market.core.forecast;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * The models that a community's forecasts use.
 *
 * @param load adaptive unless given
 * @param solar recent-days unless given
 */
public record ForecastSettings(LoadModel load, SolarModel solar) {

    public static final ForecastSettings DEFAULTS = new ForecastSettings(null, null);

    public ForecastSettings(@Nullable LoadModel load, @Nullable SolarModel solar) {
        this.load = requireNonNullElse(load, LoadModel.ADAPTIVE);
        this.solar = requireNonNullElse(solar, SolarModel.RECENT_DAYS);
    }
}
