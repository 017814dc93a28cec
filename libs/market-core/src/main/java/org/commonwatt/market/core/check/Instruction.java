package org.commonwatt.market.core.check;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import org.commonwatt.kernel.SettlementPeriod;
import org.jspecify.annotations.Nullable;

/** What the DSO requires of the members' connections over a window. */
public record Instruction(
        String id,
        String networkId,

        @Schema(
                description =
                        "A `limit` caps the power at `kw`; `flexibility` lowers it by `kw` from what is planned at the gate.")
        Type type,

        Direction direction,
        BigDecimal kw,

        @Schema(description = "Whether `kw` is for each connection, rather than for their net sum.")
        boolean perConnection,

        @Schema(description = "Only the connections behind this line or transformer. Null for all.") @Nullable
        String element,

        Instant from,
        Instant to) {

    /** How {@code kw} is meant. */
    public enum Type {
        LIMIT,
        FLEXIBILITY
    }

    /** Which flow it restrains. */
    public enum Direction {
        IMPORT,
        EXPORT;

        /** Makes a power that counts import as positive count this direction as positive. */
        public int sign() {
            return this == IMPORT ? 1 : -1;
        }
    }

    /** It applies to every period that its window touches. */
    public boolean covers(String network, SettlementPeriod period) {
        return networkId.equals(network) && from.isBefore(period.end()) && to.isAfter(period.start());
    }

    public long watts() {
        return kw.movePointRight(3).longValueExact();
    }
}
