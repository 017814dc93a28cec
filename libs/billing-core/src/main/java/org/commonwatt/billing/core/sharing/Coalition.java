package org.commonwatt.billing.core.sharing;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.commonwatt.assets.Battery;
import org.commonwatt.assets.CycleLife;
import org.jspecify.annotations.Nullable;

/** The community's plant serving some set of members, simulated period by period. Energy is in kWh. */
final class Coalition {
    /** What all coalitions have in common in a period. */
    record Conditions(double hours, double generation, double exportPrice) {}

    private final @Nullable CommunityBattery battery;
    private final CycleLife life;
    private double stored;
    private double wear;
    private double grossSaving;

    Coalition(@Nullable CommunityBattery battery) {
        this.battery = battery;
        life = new CycleLife(battery == null ? List.of() : battery.cycleLife());
        stored = battery == null ? 0 : battery.model().startingKwh();
    }

    Coalition copy() {
        Coalition copy = new Coalition(battery);
        copy.stored = stored;
        copy.wear = wear;
        copy.grossSaving = grossSaving;
        return copy;
    }

    /**
     * Returns what the plant feeds in. Against the network's limit the battery gives way first, and then the generator.
     *
     * @param worth what the demand would cost from the suppliers
     * @param limit as much of some energy as the network takes
     */
    double serve(Conditions now, double demand, double worth, DoubleUnaryOperator limit) {
        double output = battery == null ? 0 : battery.model().output(stored, demand - now.generation(), now.hours());
        double wanted = now.generation() + output;
        double fedIn = wanted > 0 ? limit.applyAsDouble(wanted) : wanted;
        if (battery != null) {
            Battery model = battery.model();
            double after = model.storedAfter(
                    stored, fedIn < wanted ? model.output(stored, fedIn - now.generation(), now.hours()) : output);
            wear += life.wear(1 - stored / model.capacityKwh(), 1 - after / model.capacityKwh());
            stored = after;
        }
        double used = Math.max(0, Math.min(fedIn, demand));
        grossSaving += (used > 0 ? worth * used / demand : 0) + Math.max(0, fedIn - used) * now.exportPrice();
        return fedIn;
    }

    double batteryCost(double years) {
        return battery == null ? 0 : battery.depreciation(years, wear);
    }

    /** Before the generator's cost, which is the same for all coalitions. */
    double saving(double years) {
        return grossSaving - batteryCost(years);
    }
}
