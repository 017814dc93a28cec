package org.commonwatt.platform.jobs;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.commonwatt.contracts.problems.Problem;
import org.jspecify.annotations.Nullable;

/** Long work, as its caller sees it. */
public record Job(
        String id,
        String kind,

        @Schema(allowableValues = {"queued", "running", "succeeded", "failed"})
        String state,

        @Schema(description = "From 0 to 1.") double progress,

        @Schema(
                implementation = Object.class,
                types = "object",
                description = "Once it has succeeded; described by the route that started it.")
        @JsonRawValue
        @Nullable
        String result,

        @Schema(implementation = Problem.class) @JsonRawValue @Nullable
        String problem,

        Instant createdAt,
        @Nullable Instant finishedAt) {}
