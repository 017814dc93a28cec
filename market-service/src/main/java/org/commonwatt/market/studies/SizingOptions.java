package org.commonwatt.market.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.Bounds;
import org.commonwatt.assets.CycleLife;
import org.commonwatt.assets.Investment;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/** The assets that a community thinks of buying. */
record SizingOptions(
        @Schema(description = "The generators to size, one of each kind at most. Required unless there is a `battery`.")
        List<GeneratorOption> generators,

        @Schema(description = "The battery to size. Without it, only generators are sized.") @Nullable
        BatteryOption battery,

        @Schema(
                description = "Each size is tried from nothing to its largest, in so many equal steps.",
                defaultValue = "" + DEFAULT_STEPS)
        Integer steps,

        @Schema(
                description =
                        "The yearly interest on what is invested, as a fraction. At 0, assets are written off evenly.",
                defaultValue = "" + DEFAULT_COST_OF_CAPITAL)
        Double costOfCapital,

        @Schema(
                description =
                        "Whether each home is also sized alone. A home with 5% of the consumption is tried with up to 10% of each largest size.",
                defaultValue = "" + DEFAULT_INDIVIDUAL)
        Boolean individual,

        @Schema(
                description = "Also runs the best sizes on the networks, with the community's own assets at this meter."
                        + " Without it, the networks are ignored.")
        @Nullable
        String networkAtMeterId,

        @Schema(
                description =
                        "To show how robust they are, the best sizes are found again with the battery's cost times each of"
                                + " these. Unless given: " + DEFAULT_BATTERY_COST_FACTORS + ".")
        List<Double> batteryCostFactors,

        @Schema(
                description =
                        "To show how robust they are, the best sizes are found again with the import prices times each of"
                                + " these. Unless given: " + DEFAULT_IMPORT_PRICE_FACTORS + ".")
        List<Double> importPriceFactors) {
    static final int DEFAULT_STEPS = 20;
    static final double DEFAULT_COST_OF_CAPITAL = 0;
    static final boolean DEFAULT_INDIVIDUAL = true;
    static final String DEFAULT_BATTERY_COST_FACTORS = "0.5, 1, 2";
    static final String DEFAULT_IMPORT_PRICE_FACTORS = "0.5, 1, 1.5";

    private static final int MAX_POINTS = 10_000;
    private static final int MAX_FACTORS = 10;
    private static final int LARGEST_FACTOR = 100;

    record GeneratorOption(
            @Schema(description = "What each kW of the generator makes. Solar by the weather unless given.")
            Output output,

            @Schema(description = "What each kW of it costs. Required.")
            Investment perKw,

            @Schema(description = "The largest size to try.")
            double maxKw) {
        GeneratorOption(@Nullable Output output, @Nullable Investment perKw, double maxKw) {
            if (perKw == null) {
                throw new Objection(Message.of("studies.generator-cost-required"));
            }
            this.output = requireNonNullElse(output, new Output(null, null, null));
            this.perKw = perKw;
            this.maxKw = Bounds.within("maxKw", maxKw, 0.001, 1e5);
        }
    }

    record BatteryOption(
            @Schema(description = "The largest battery to try. Smaller ones keep its proportions. Required.")
            Battery largest,

            @Schema(description = "What each kWh of its capacity costs. Required.")
            Investment perKwh,

            @Schema(
                    description =
                            "How many cycles it lasts at each depth of discharge, in order of depth. Without it, the"
                                    + " battery is written off by age alone.")
            List<CycleLife.CyclesAtDepth> cycleLife) {
        BatteryOption(
                @Nullable Battery largest,
                @Nullable Investment perKwh,
                @Nullable List<CycleLife.CyclesAtDepth> cycleLife) {
            if (largest == null || perKwh == null) {
                throw new Objection(Message.of("studies.battery-and-cost-required"));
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
            throw new Objection(Message.of("studies.nothing-to-size"));
        }
        this.generators = List.copyOf(given);
        this.battery = battery;
        this.steps = (int) Bounds.within("steps", (double) requireNonNullElse(steps, DEFAULT_STEPS), 1, 1000);
        if (Math.pow(this.steps + 1, given.size() + (battery == null ? 0 : 1)) > MAX_POINTS) {
            throw new Objection(Message.of("studies.too-many-points").with("limit", MAX_POINTS));
        }
        this.costOfCapital =
                Bounds.within("costOfCapital", requireNonNullElse(costOfCapital, DEFAULT_COST_OF_CAPITAL), 0, 1);
        this.individual = requireNonNullElse(individual, DEFAULT_INDIVIDUAL);
        this.networkAtMeterId = networkAtMeterId;
        this.batteryCostFactors = factors(
                "batteryCostFactors", requireNonNullElse(batteryCostFactors, numbers(DEFAULT_BATTERY_COST_FACTORS)));
        this.importPriceFactors = factors(
                "importPriceFactors", requireNonNullElse(importPriceFactors, numbers(DEFAULT_IMPORT_PRICE_FACTORS)));
    }

    private static List<Double> numbers(String list) {
        return Stream.of(list.split(", ", -1)).map(Double::valueOf).toList();
    }

    private static List<Double> factors(String name, List<Double> factors) {
        if (factors.size() > MAX_FACTORS
                || factors.stream().anyMatch(factor -> factor == null || !(factor >= 0 && factor <= LARGEST_FACTOR))) {
            throw new Objection(Message.of("studies.factors")
                    .with("name", name)
                    .with("limit", MAX_FACTORS)
                    .with("most", LARGEST_FACTOR));
        }
        return List.copyOf(factors);
    }
}
