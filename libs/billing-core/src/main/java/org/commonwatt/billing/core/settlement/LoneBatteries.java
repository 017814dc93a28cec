package org.commonwatt.billing.core.settlement;

import java.util.HashMap;
import java.util.Map;
import org.commonwatt.assets.Battery;
import org.commonwatt.billing.core.sharing.Position;

/** Home batteries as they would have run with no community: each from its own home's surplus into its own need (Long et al., 2018). */
final class LoneBatteries {
    private final Map<String, Battery> batteries;
    private final Map<String, Double> stored = new HashMap<>();

    LoneBatteries(Map<String, Battery> batteries) {
        this.batteries = batteries;
    }

    /** By how many milliwatt-hours the meter's import less export would have been higher. */
    long shift(Position position, double hours) {
        Battery battery =
                batteries.isEmpty() ? null : batteries.get(position.site().meterId());
        if (battery == null) {
            return 0;
        }
        String meter = position.site().meterId();
        double before = stored.getOrDefault(meter, battery.startingKwh());
        double output = battery.output(before, position.netKwh() + position.batteryOutput() / 1e6, hours);
        stored.put(meter, battery.storedAfter(before, output));
        return position.batteryOutput() - Math.round(output * 1e6);
    }
}
