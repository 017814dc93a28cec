package org.commonwatt.market.assets;

import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** Exactly one of {@code storage}, {@code solar} and {@code wind}. */
public record AssetInput(
        @NotNull @ValidId String meterId,
        @Nullable Moment from,
        @Nullable Moment to,
        @Nullable Storage storage,
        @Nullable SolarPlant solar,
        @Nullable WindTurbine wind) {

    public AssetInput {
        if (Stream.of(storage, solar, wind).filter(Objects::nonNull).count() != 1) {
            throw new IllegalArgumentException("give exactly one of storage, solar and wind");
        }
    }

    public Asset toAsset(String id, PeriodCalendar calendar) {
        Validity validity = Moment.validity(from, to, calendar);
        return new Asset(id, meterId, validity.from(), validity.to(), storage, solar, wind);
    }
}
