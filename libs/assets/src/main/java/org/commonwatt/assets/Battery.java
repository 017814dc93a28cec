package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A battery that charges from surplus and discharges into need, and knows nothing of prices (Norbu, 2023; Long et al., 2018). Energy is in kWh on the AC side.
 *
 * @param maxKw for charging; half the capacity unless given
 * @param maxDischargeKw the same unless given
 * @param efficiency each way; 0.85 unless given
 * @param minCharge a fraction of the capacity; 0.2 unless given
 * @param maxCharge 1 unless given
 * @param startingCharge at the start of the time simulated; the least unless given
 */
public record Battery(
        double capacityKwh,
        Double maxKw,
        Double maxDischargeKw,
        Double efficiency,
        Double minCharge,
        Double maxCharge,
        Double startingCharge) {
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
        this.efficiency = Bounds.within("efficiency", requireNonNullElse(efficiency, 0.85), 0.01, 1);
        this.minCharge = Bounds.within("minCharge", requireNonNullElse(minCharge, 0.2), 0, 1);
        this.maxCharge = Bounds.within("maxCharge", requireNonNullElse(maxCharge, 1.0), this.minCharge, 1);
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
