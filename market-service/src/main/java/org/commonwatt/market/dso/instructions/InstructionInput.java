package org.commonwatt.market.dso.instructions;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** An instruction as the DSO gives it. */
public record InstructionInput(
        @Schema(
                description =
                        "A `limit` caps the power at `kw`; `flexibility` lowers it by `kw` from what is planned at the gate.")
        @NotNull
        Instruction.Type type,

        @Schema(
                description =
                        "Which flow it restrains: what the members' connections draw (`import`), or what they feed in (`export`).")
        @NotNull
        Instruction.Direction direction,

        @Schema(description = "The limit, or the reduction that is asked for, as mean power over each period.")
        @NotNull
        @Min(0)
        @Max(1_000_000)
        @Digits(integer = 7, fraction = 3)
        BigDecimal kw,

        @Schema(
                description = "For a limit: whether `kw` is for each connection, rather than for their net sum.",
                defaultValue = "" + InstructionInput.DEFAULT_PER_CONNECTION)
        @Nullable
        Boolean perConnection,

        @Schema(description = "Only the connections behind this line or transformer. All unless given.")
        @Size(max = 300)
        @Nullable
        String element,

        @Schema(
                description =
                        "The start of its window. It applies to the whole of every period that the window touches.")
        @NotNull
        Moment from,

        @Schema(description = "The end of its window.") @NotNull
        Moment to) {
    static final boolean DEFAULT_PER_CONNECTION = false;
}
