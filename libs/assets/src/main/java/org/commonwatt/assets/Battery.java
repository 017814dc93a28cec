package org.commonwatt.assets;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * A battery that charges from surplus and discharges into need, and knows nothing of prices (Norbu, 2023; Long et al., 2018). Energy is in kWh on the AC side.
 *
 * @param maxKw for charging and discharging; half the capacity unless given
 * @param efficiency each way; 0.85 unless given
 * @param minCharge a fraction of the capacity; 0.2 unless given
 * @param maxCharge 1 unless given
 * @param startingCharge at the start of the time simulated; the least unless given
 */
public record Battery(
        double capacityKwh,
        Double maxKw,
        Double efficiency,
        Double minCharge,
        Double maxCharge,
        Double startingCharge) {
    private static final double MAX_SIZE = 1e6;

    public Battery(
            double capacityKwh,
            @Nullable Double maxKw,
            @Nullable Double efficiency,
            @Nullable Double minCharge,
            @Nullable Double maxCharge,
            @Nullable Double startingCharge) {
        this.capacityKwh = within("capacityKwh", capacityKwh, 0.001, MAX_SIZE);
        this.maxKw = within("maxKw", requireNonNullElse(maxKw, capacityKwh / 2), 0, MAX_SIZE);
        this.efficiency = within("efficiency", requireNonNullElse(efficiency, 0.85), 0.01, 1);
        this.minCharge = within("minCharge", requireNonNullElse(minCharge, 0.2), 0, 1);
        this.maxCharge = within("maxCharge", requireNonNullElse(maxCharge, 1.0), this.minCharge, 1);
        this.startingCharge = within(
                "startingCharge", requireNonNullElse(startingCharge, this.minCharge), this.minCharge, this.maxCharge);
    }

    public double startingKwh() {
        return startingCharge * capacityKwh;
    }

    /** As much of the wanted output as its power and charge allow. Charging is negative. */
    public double output(double storedKwh, double wantedKwh, double hours) {
        return wantedKwh >= 0
                ? Math.min(
                        Math.min(wantedKwh, maxKw * hours),
                        Math.max(0, storedKwh - minCharge * capacityKwh) * efficiency)
                : -Math.min(
                        Math.min(-wantedKwh, maxKw * hours),
                        Math.max(0, maxCharge * capacityKwh - storedKwh) / efficiency);
    }

    public double storedAfter(double storedKwh, double outputKwh) {
        return storedKwh - (outputKwh >= 0 ? outputKwh / efficiency : outputKwh * efficiency);
    }

    private static double within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most);
        }
        return value;
    }
}
