package org.commonwatt.market.networks;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.messages.Message;
import org.jspecify.annotations.Nullable;

/** One version of a network: what its model holds, and what looks wrong in it. */
record NetworkSummary(
        String id,
        int version,
        @Nullable Instant from,
        @Nullable Instant to,
        String format,
        int buses,
        int lines,
        int transformers,
        int loads,
        int generators,
        List<String> warnings,
        @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages) {}
