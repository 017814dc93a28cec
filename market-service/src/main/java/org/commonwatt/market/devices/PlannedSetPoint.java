package org.commonwatt.market.devices;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.market.core.dispatch.SetPoint;

/** A set-point that an auction published, or that the outlook expects. */
public record PlannedSetPoint(
        @JsonUnwrapped SetPoint setPoint,

        @Schema(description = "Whether its gate has yet to close.")
        boolean provisional) {}
