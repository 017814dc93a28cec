package org.commonwatt.market.assets;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonwatt.assets.SolarPlant;
import org.commonwatt.assets.WindTurbine;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.market.core.assets.Asset;
import org.commonwatt.market.core.assets.Storage;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** An asset as a caller describes it. */
public record AssetInput(
        @Schema(description = "The meter behind which the asset stands.") @NotNull @ValidId
        String meterId,

        @Schema(description = "When it goes into service. Without it, it has always been there.") @Nullable
        Moment from,

        @Schema(description = "When it is retired. Without it, it stays in service.") @Nullable
        Moment to,

        @Schema(description = "A battery or a car." + ONE_KIND) @Nullable
        Storage storage,

        @Schema(description = "Solar panels." + ONE_KIND) @Nullable
        SolarPlant solar,

        @Schema(description = "A wind turbine." + ONE_KIND) @Nullable
        WindTurbine wind) {

    static final String ONE_KIND = " Exactly one of `storage`, `solar` and `wind` is required.";

    public AssetInput {
        if (Stream.of(storage, solar, wind).filter(Objects::nonNull).count() != 1) {
            throw new Objection(Message.of("assets.one-kind"));
        }
    }

    public Asset toAsset(String id, PeriodCalendar calendar) {
        Validity validity = Moment.validity(from, to, calendar);
        return new Asset(id, meterId, validity.from(), validity.to(), storage, solar, wind);
    }
}
