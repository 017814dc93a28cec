package org.commonwatt.market.core.assets;

import java.time.Instant;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** Something behind a meter. What it is not is null. */
public record Asset(
        String id,
        String meterId,
        @Nullable Instant from,
        @Nullable Instant to,
        @Nullable Storage storage,
        @Nullable SolarPlant solar,
        @Nullable WindTurbine wind) {

    public Validity validity() {
        return new Validity(from, to);
    }
}
