package org.commonwatt.contracts.balancing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.commonwatt.contracts.prices.DailyHours;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** A meter's standing offer to change its power when the network needs it, at fixed prices that the DSO pays (Paladin et al., 2021). */
public record ReserveContract(
        String id,
        String meterId,
        Instant from,
        @Nullable Instant to,
        DailyHours hours,
        Direction direction,
        BigDecimal kw,

        @Schema(description = "The most that may be called within one day's hours.")
        Energy kwh,

        @Schema(description = "For each kW and hour that it stands ready.")
        Price availabilityPrice,

        @Schema(description = "For each kWh that is called and delivered.")
        Price utilisationPrice) {

    /** What a call does to the meter. */
    public enum Direction {
        /** Import less, or export more. */
        DISCHARGE,
        /** Import more, or export less. */
        CHARGE
    }

    /** Those of a community that are in force at some time of a range, in order of id. */
    public record Book(List<ReserveContract> contracts) {}

    /** The day whose reserve it would be called from, if it stands ready in the period that starts then. */
    public Optional<LocalDate> readyAt(Instant start, ZoneId zone) {
        return new Validity(from, to).contains(start)
                ? hours.dayOf(LocalDateTime.ofInstant(start, zone))
                : Optional.empty();
    }

    /** Whether both could be called for the same power at once. */
    public boolean competesWith(ReserveContract other) {
        return meterId.equals(other.meterId)
                && direction == other.direction
                && new Validity(from, to).overlaps(new Validity(other.from, other.to))
                && hours.overlaps(other.hours);
    }

    public long watts() {
        return kw.movePointRight(3).longValueExact();
    }
}
