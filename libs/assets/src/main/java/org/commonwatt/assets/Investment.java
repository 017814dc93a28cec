package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * What one unit of an asset costs.
 *
 * @param yearlyCost to run it; nothing unless given
 * @param lifeYears 20 unless given
 */
public record Investment(Double cost, Double yearlyCost, Double lifeYears) {
    public Investment(@Nullable Double cost, @Nullable Double yearlyCost, @Nullable Double lifeYears) {
        if (cost == null) {
            throw new IllegalArgumentException("cost is required");
        }
        this.cost = Bounds.within("cost", cost, 0, 1e10);
        this.yearlyCost = Bounds.within("yearlyCost", requireNonNullElse(yearlyCost, 0.0), 0, 1e10);
        this.lifeYears = Bounds.within("lifeYears", requireNonNullElse(lifeYears, 20.0), 0.1, 100);
    }

    /** As an annuity (Herenčić, 2022). With no cost of capital, it is written off evenly. */
    public double perYear(double costOfCapital) {
        return yearlyCost
                + cost
                        * (costOfCapital == 0
                                ? 1 / lifeYears
                                : costOfCapital / (1 - Math.pow(1 + costOfCapital, -lifeYears)));
    }
}
