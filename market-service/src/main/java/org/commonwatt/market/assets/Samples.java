package org.commonwatt.market.assets;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.commonwatt.market.core.assets.Sample;

/** A batch of telemetry. */
public record Samples(
        @Schema(description = "What batteries and cars have reported, in any order.")
        @NotNull
        @Size(min = 1, max = 50_000)
        List<@NotNull @Valid Sample> samples) {}
