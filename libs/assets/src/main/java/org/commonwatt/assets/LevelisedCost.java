package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * What a kWh from solar panels costs over their life, for each kW of them (Paladin et al., 2021).
 *
 * @param capex 1700 unless given
 * @param opex a year; 18 unless given
 * @param yieldKwh in the first year, before it fades by 0.5% a year; 1000 unless given
 * @param lifeYears 30 unless given
 * @param costOfCapital nominal; 0.04 unless given
 * @param inflation 0.022 unless given
 */
public record LevelisedCost(
        Double capex, Double opex, Double yieldKwh, Double lifeYears, Double costOfCapital, Double inflation) {

    private static final double KEPT_EACH_YEAR = 0.995;

    public LevelisedCost(
            @Nullable Double capex,
            @Nullable Double opex,
            @Nullable Double yieldKwh,
            @Nullable Double lifeYears,
            @Nullable Double costOfCapital,
            @Nullable Double inflation) {
        this.capex = Bounds.within("capex", requireNonNullElse(capex, 1700.0), 0, 1e7);
        this.opex = Bounds.within("opex", requireNonNullElse(opex, 18.0), 0, 1e5);
        this.yieldKwh = Bounds.within("yieldKwh", requireNonNullElse(yieldKwh, 1000.0), 100, 8760);
        this.lifeYears = Bounds.within("lifeYears", requireNonNullElse(lifeYears, 30.0), 1, 100);
        this.costOfCapital = Bounds.within("costOfCapital", requireNonNullElse(costOfCapital, 0.04), 0, 1);
        this.inflation = Bounds.within("inflation", requireNonNullElse(inflation, 0.022), 0, 1);
    }

    public double perKwh() {
        return (capex + opex * years(1 / (1 + costOfCapital)))
                / (yieldKwh * years(KEPT_EACH_YEAR * (1 + inflation) / (1 + costOfCapital)));
    }

    private double years(double factor) {
        return factor == 1 ? lifeYears : factor * (1 - Math.pow(factor, lifeYears)) / (1 - factor);
    }
}
