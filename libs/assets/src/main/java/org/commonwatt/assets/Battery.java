package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A battery that charges from surplus and discharges into need, and knows nothing of prices (Norbu, 2023; Long et al., 2018). Energy is in kWh on the AC side. */
public record Battery(
        @Schema(description = "How much energy it holds when it is full.")
        double capacityKwh,

        @Schema(description = "The most power that it can charge with. Half the capacity an hour unless given.")
        Double maxKw,

        @Schema(description = "The most power that it can deliver. The same as `maxKw` unless given.")
        Double maxDischargeKw,

        @Schema(
                description = "The part of the energy that is kept, once in charging and again in discharging.",
                defaultValue = "" + DEFAULT_EFFICIENCY)
        Double efficiency,

        @Schema(
                description = "It is never discharged below this part of its capacity.",
                defaultValue = "" + DEFAULT_MIN_CHARGE)
        Double minCharge,

        @Schema(
                description = "It is never charged above this part of its capacity.",
                defaultValue = "" + DEFAULT_MAX_CHARGE)
        Double maxCharge,

        @Schema(
                description =
                        "The part of its capacity that it holds when a simulation starts. The same as `minCharge` unless given.")
        Double startingCharge) {
    private static final double DEFAULT_EFFICIENCY = 0.85;
    private static final double DEFAULT_MIN_CHARGE = 0.2;
    private static final double DEFAULT_MAX_CHARGE = 1;
    public static final double LEAST_KWH = 0.001;
    private static final double MAX_SIZE = 1e6;

    public Battery(
            double capacityKwh,
            @Nullable Double maxKw,
            @Nullable Double maxDischargeKw,
            @Nullable Double efficiency,
            @Nullable Double minCharge,
            @Nullable Double maxCharge,
            @Nullable Double startingCharge) {
        this.capacityKwh = Bounds.within("capacityKwh", capacityKwh, LEAST_KWH, MAX_SIZE);
        this.maxKw = Bounds.within("maxKw", requireNonNullElse(maxKw, capacityKwh / 2), 0, MAX_SIZE);
        this.maxDischargeKw =
                Bounds.within("maxDischargeKw", requireNonNullElse(maxDischargeKw, this.maxKw), 0, MAX_SIZE);
        this.efficiency = Bounds.within("efficiency", requireNonNullElse(efficiency, DEFAULT_EFFICIENCY), 0.01, 1);
        this.minCharge = Bounds.within("minCharge", requireNonNullElse(minCharge, DEFAULT_MIN_CHARGE), 0, 1);
        this.maxCharge =
                Bounds.within("maxCharge", requireNonNullElse(maxCharge, DEFAULT_MAX_CHARGE), this.minCharge, 1);
        this.startingCharge = Bounds.within(
                "startingCharge", requireNonNullElse(startingCharge, this.minCharge), this.minCharge, this.maxCharge);
    }

    /** In the same proportions. */
    public Battery withCapacity(double kwh) {
        return new Battery(
                kwh,
                maxKw * kwh / capacityKwh,
                maxDischargeKw * kwh / capacityKwh,
                efficiency,
                minCharge,
                maxCharge,
                startingCharge);
    }

    public double startingKwh() {
        return startingCharge * capacityKwh;
    }

    public double leastKwh() {
        return minCharge * capacityKwh;
    }

    public double mostKwh() {
        return maxCharge * capacityKwh;
    }

    /** As much of the wanted output as its power and charge allow. Charging is negative. */
    public double output(double storedKwh, double wantedKwh, double hours) {
        return wantedKwh >= 0
                ? Math.min(
                        Math.min(wantedKwh, maxDischargeKw * hours), Math.max(0, storedKwh - leastKwh()) * efficiency)
                : -Math.min(Math.min(-wantedKwh, maxKw * hours), Math.max(0, mostKwh() - storedKwh) / efficiency);
    }

    public double storedAfter(double storedKwh, double outputKwh) {
        return storedKwh - (outputKwh >= 0 ? outputKwh / efficiency : outputKwh * efficiency);
    }

    /** The output that takes it from one charge to another. */
    public double outputBetween(double storedKwh, double laterKwh) {
        return storedKwh >= laterKwh ? (storedKwh - laterKwh) * efficiency : (storedKwh - laterKwh) / efficiency;
    }
}
