package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a kWh from solar panels costs over their life, for each kW of them (Paladin et al., 2021). */
public record LevelisedCost(
        @Schema(description = "What the panels cost to buy and install.", defaultValue = "" + DEFAULT_CAPEX)
        Double capex,

        @Schema(description = "What the panels cost to run.", defaultValue = "" + DEFAULT_OPEX)
        Double opex,

        @Schema(
                description = "What the panels generate in a year when new. It fades by 0.5% a year.",
                defaultValue = "" + DEFAULT_YIELD_KWH)
        Double yieldKwh,

        @Schema(description = "How long the panels last.", defaultValue = "" + DEFAULT_LIFE_YEARS)
        Double lifeYears,

        @Schema(
                description = "The interest on the money invested, before inflation is taken out.",
                defaultValue = "" + DEFAULT_COST_OF_CAPITAL)
        Double costOfCapital,

        @Schema(description = "How fast prices rise.", defaultValue = "" + DEFAULT_INFLATION)
        Double inflation) {
    private static final double DEFAULT_CAPEX = 1700;
    private static final double DEFAULT_OPEX = 18;
    private static final double DEFAULT_YIELD_KWH = 1000;
    private static final double DEFAULT_LIFE_YEARS = 30;
    private static final double DEFAULT_COST_OF_CAPITAL = 0.04;
    private static final double DEFAULT_INFLATION = 0.022;

    private static final double KEPT_EACH_YEAR = 0.995;

    public LevelisedCost(
            @Nullable Double capex,
            @Nullable Double opex,
            @Nullable Double yieldKwh,
            @Nullable Double lifeYears,
            @Nullable Double costOfCapital,
            @Nullable Double inflation) {
        this.capex = Bounds.within("capex", requireNonNullElse(capex, DEFAULT_CAPEX), 0, 1e7);
        this.opex = Bounds.within("opex", requireNonNullElse(opex, DEFAULT_OPEX), 0, 1e5);
        this.yieldKwh = Bounds.within("yieldKwh", requireNonNullElse(yieldKwh, DEFAULT_YIELD_KWH), 100, 8760);
        this.lifeYears = Bounds.within("lifeYears", requireNonNullElse(lifeYears, DEFAULT_LIFE_YEARS), 1, 100);
        this.costOfCapital =
                Bounds.within("costOfCapital", requireNonNullElse(costOfCapital, DEFAULT_COST_OF_CAPITAL), 0, 1);
        this.inflation = Bounds.within("inflation", requireNonNullElse(inflation, DEFAULT_INFLATION), 0, 1);
    }

    public double perKwh() {
        return (capex + opex * years(1 / (1 + costOfCapital)))
                / (yieldKwh * years(KEPT_EACH_YEAR * (1 + inflation) / (1 + costOfCapital)));
    }

    private double years(double factor) {
        return factor == 1 ? lifeYears : factor * (1 - Math.pow(factor, lifeYears)) / (1 - factor);
    }
}
