package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What one unit of an asset costs. */
public record Investment(
        @Schema(description = "What one unit of the asset costs to buy. Required.")
        Double cost,

        @Schema(description = "What one unit costs to run.", defaultValue = "" + DEFAULT_YEARLY_COST)
        Double yearlyCost,

        @Schema(
                description = "How long the asset lasts. Its `cost` is spread over this time.",
                defaultValue = "" + DEFAULT_LIFE_YEARS)
        Double lifeYears) {
    private static final double DEFAULT_YEARLY_COST = 0;
    private static final double DEFAULT_LIFE_YEARS = 20;

    public Investment(@Nullable Double cost, @Nullable Double yearlyCost, @Nullable Double lifeYears) {
        if (cost == null) {
            throw new IllegalArgumentException("cost is required");
        }
        this.cost = Bounds.within("cost", cost, 0, 1e10);
        this.yearlyCost = Bounds.within("yearlyCost", requireNonNullElse(yearlyCost, DEFAULT_YEARLY_COST), 0, 1e10);
        this.lifeYears = Bounds.within("lifeYears", requireNonNullElse(lifeYears, DEFAULT_LIFE_YEARS), 0.1, 100);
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
