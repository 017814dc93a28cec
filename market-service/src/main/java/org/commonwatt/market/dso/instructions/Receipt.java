package org.commonwatt.market.dso.instructions;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.commonwatt.market.core.check.Instruction;

/** An instruction as it was stored, and the periods that it came too late for. */
public record Receipt(
        Instruction instruction,

        @Schema(description = "Periods of its window whose auctions had cleared already, and do not change.")
        List<Instant> tooLateFor) {}
