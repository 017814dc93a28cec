package org.commonwatt.market.core.heating;

import org.commonwatt.kernel.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The energy of all carriers over some time, in kWh, and the source's four indicators.
 *
 * @param consumedKwh the homes' electricity, with what heat pumps draw or the heat that fuel gives
 * @param missingKwh electricity and gas that were bought
 * @param excessKwh electricity that was exported
 * @param purchaseCost of what was missing. Export earns nothing in it
 * @param discomfort in degree-hours
 */
public record EnergyBalance(
        double consumedKwh,
        double missingKwh,
        double excessKwh,
        double lossesKwh,
        double importKwh,
        double purchaseCost,
        double exportIncome,
        double localCo2Kg,
        double discomfort) {
    /** Each is for a kWh consumed. A potency of 0 is ideal. */
    public record HeatingIndicators(
            @Nullable Double potency,
            @Nullable Double selfSufficiency,
            @Nullable Double levelisedCost,
            @Nullable Double co2KgPerKwh) {}

    public HeatingIndicators indicators(double assetCost, double gridKgPerKwh) {
        return new HeatingIndicators(
                Ratio.of(missingKwh + excessKwh + lossesKwh, consumedKwh),
                Ratio.of(consumedKwh - missingKwh, consumedKwh),
                Ratio.of(assetCost + purchaseCost, consumedKwh),
                Ratio.of(localCo2Kg + gridKgPerKwh * importKwh, consumedKwh));
    }
}
