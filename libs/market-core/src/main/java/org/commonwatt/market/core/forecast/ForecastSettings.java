package org.commonwatt.market.core.forecast;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.contracts.Names;
import org.jspecify.annotations.Nullable;

/** The models that a community's forecasts use. */
public record ForecastSettings(
        @Schema(
                description = "How a home's use is forecast. `yesterday`: the same time on the latest day that has it."
                        + " `like-days`: the mean of the working days, or of the weekend days, of the last two weeks."
                        + " `adaptive`: a mean of the last two weeks that favours recent and like days, moved by how"
                        + " the last four periods have run.",
                defaultValue = DEFAULT_LOAD)
        LoadModel load,

        @Schema(
                description = "How solar output is forecast. `yesterday`: the same time on the latest day that has it."
                        + " `recent-days`: a mean of the last two weeks that favours recent days, scaled by how the"
                        + " last four periods have run. `weather`: the forecast irradiance, times what the panels made of"
                        + " it at that time of day in the last two weeks. `learned`: the same, with a neural network's"
                        + " output in place of the irradiance; train it with `POST /solar-trainings`. Where the"
                        + " weather is not known, the last two give way to `recent-days`.",
                defaultValue = DEFAULT_SOLAR)
        SolarModel solar) {

    static final String DEFAULT_LOAD = "adaptive";
    static final String DEFAULT_SOLAR = "recent-days";

    public static final ForecastSettings DEFAULTS = new ForecastSettings(null, null);

    public ForecastSettings(@Nullable LoadModel load, @Nullable SolarModel solar) {
        this.load = requireNonNullElse(load, Names.parse(LoadModel.class, DEFAULT_LOAD));
        this.solar = requireNonNullElse(solar, Names.parse(SolarModel.class, DEFAULT_SOLAR));
    }
}
