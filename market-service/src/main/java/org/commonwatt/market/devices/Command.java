package org.commonwatt.market.devices;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.commonwatt.market.core.dispatch.SetPoint;
import org.jspecify.annotations.Nullable;

/** What a device is to do now. */
public record Command(
        @Schema(description = "`fixed`, `self-consumption` or `away`.")
        SetPoint.Mode mode,

        @Schema(description = "For `fixed`. Charging is positive.") @Nullable
        Double kw,

        double floorKwh,

        @Schema(description = "With no newer command by then, it goes over to self-consumption.")
        Instant expiresAt,

        @Schema(description = "Why it is on the rule where something else was asked for.") @Nullable
        String fallback) {}
