package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.assets.Investment;
import org.jspecify.annotations.Nullable;

/**
 * The assets that a community thinks of buying.
 *
 * @param generators one of each kind at most
 * @param steps into which each size is divided; 20 unless given
 * @param costOfCapital none unless given, which writes assets off evenly
 * @param individual whether each home is also sized alone, up to twice its part of each size by consumption; true unless given
 * @param networkAtMeterId if given, the best sizes are also run on the networks, with the community's own assets at this meter
 * @param batteryCostFactors for the sensitivity; 0.5, 1 and 2 unless given
 * @param importPriceFactors likewise; 0.5, 1 and 1.5 unless given
 */
record SizingOptions(
        List<GeneratorOption> generators,
        @Nullable BatteryOption battery,
        Integer steps,
        Double costOfCapital,
        Boolean individual,
        @Nullable String networkAtMeterId,
        List<Double> batteryCostFactors,
        List<Double> importPriceFactors) {
    private static final int MAX_POINTS = 10_000;

    /** {@code output} is solar by the weather unless given. */
    record GeneratorOption(Output output, Investment perKw, double maxKw) {
        GeneratorOption(@Nullable Output output, @Nullable Investment perKw, double maxKw) {
            if (perKw == null) {
                throw new IllegalArgumentException("perKw is required, with its cost");
            }
            this.output = requireNonNullElse(output, new Output(null, null, null));
            this.perKw = perKw;
            this.maxKw = Bounds.within("maxKw", maxKw, 0.001, 1e5);
        }
    }

    /** {@code largest} is the largest to try. Smaller ones keep its proportions. */
    record BatteryOption(Battery largest, Investment perKwh, List<CycleLife.CyclesAtDepth> cycleLife) {
        BatteryOption(
                @Nullable Battery largest,
                @Nullable Investment perKwh,
                @Nullable List<CycleLife.CyclesAtDepth> cycleLife) {
            if (largest == null || perKwh == null) {
                throw new IllegalArgumentException("largest and perKwh are required");
            }
            Bounds.within(
                    "capacityKwh",
                    Math.max(largest.capacityKwh(), Math.max(largest.maxKw(), largest.maxDischargeKw())),
                    0,
                    1e5);
            this.largest = largest;
            this.perKwh = perKwh;
            this.cycleLife = CycleLife.checked(cycleLife);
        }
    }

    SizingOptions(
            @Nullable List<GeneratorOption> generators,
            @Nullable BatteryOption battery,
            @Nullable Integer steps,
            @Nullable Double costOfCapital,
            @Nullable Boolean individual,
            @Nullable String networkAtMeterId,
            @Nullable List<Double> batteryCostFactors,
            @Nullable List<Double> importPriceFactors) {
        List<GeneratorOption> given = requireNonNullElse(generators, List.of());
        if (given.stream().anyMatch(Objects::isNull)
                || given.stream()
                                .map(option -> option.output().kind())
                                .distinct()
                                .count()
                        < given.size()
                || (given.isEmpty() && battery == null)) {
            throw new IllegalArgumentException("give a battery, generators or both, and no two generators of one kind");
        }
        this.generators = List.copyOf(given);
        this.battery = battery;
        this.steps = (int) Bounds.within("steps", (double) requireNonNullElse(steps, 20), 1, 1000);
        if (Math.pow(this.steps + 1, given.size() + (battery == null ? 0 : 1)) > MAX_POINTS) {
            throw new IllegalArgumentException("a sweep may have " + MAX_POINTS + " points; take fewer steps");
        }
        this.costOfCapital = Bounds.within("costOfCapital", requireNonNullElse(costOfCapital, 0.0), 0, 1);
        this.individual = requireNonNullElse(individual, true);
        this.networkAtMeterId = networkAtMeterId;
        this.batteryCostFactors =
                factors("batteryCostFactors", requireNonNullElse(batteryCostFactors, List.of(0.5, 1.0, 2.0)));
        this.importPriceFactors =
                factors("importPriceFactors", requireNonNullElse(importPriceFactors, List.of(0.5, 1.0, 1.5)));
    }

    private static List<Double> factors(String name, List<Double> factors) {
        if (factors.size() > 10
                || factors.stream().anyMatch(factor -> factor == null || !(factor >= 0 && factor <= 100))) {
            throw new IllegalArgumentException(name + " may list up to 10 numbers from 0 to 100");
        }
        return List.copyOf(factors);
    }
}
