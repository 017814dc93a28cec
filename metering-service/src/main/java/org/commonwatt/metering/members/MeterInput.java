package org.commonwatt.metering.members;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Capacity;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.jspecify.annotations.Nullable;

/** What an operator sends to create a meter, or to assign it to a member. */
record MeterInput(
        @Schema(
                description =
                        "A `member`'s meter trades and is billed. A `substation`'s measures the whole feeder, and is only stored and reported.",
                defaultValue = DEFAULT_KIND)
        Meter.@Nullable Kind kind,

        @Schema(description = "The member who holds the meter. Required, except for a substation's meter.")
        @ValidId
        @Nullable
        String memberId,

        @Schema(
                description =
                        "When the member takes the meter over. Left out, they have always had it. If they hold it already, the times of earlier holders stay as they are.")
        @Nullable
        Moment from,

        @Schema(
                description =
                        "When the member gives the meter up. Left out, they keep it. If they hold it already, the times of later holders stay as they are.")
        @Nullable
        Moment to,

        @Schema(
                description =
                        "The load of the network at which the meter sits. Unless given it stays as it is, which at first is the meter's id.")
        @Size(min = 1, max = 200)
        @Nullable
        String connection,

        @Schema(
                description =
                        "The most that the connection can draw. Readings beyond it are held back for a decision, and orders are refused. Unless given it stays as it is, which at first is unknown.")
        @Min(0)
        @Max(MeterChange.MAX_KW)
        @Digits(integer = 7, fraction = 3)
        @Nullable
        BigDecimal maxImportKw,

        @Schema(
                description =
                        "The most that the connection can feed in. Readings beyond it are held back for a decision, and orders are refused. Unless given it stays as it is, which at first is unknown.")
        @Min(0)
        @Max(MeterChange.MAX_KW)
        @Digits(integer = 7, fraction = 3)
        @Nullable
        BigDecimal maxExportKw) {
    static final String DEFAULT_KIND = "member";

    MeterChange toChange(String meterId, PeriodCalendar calendar) {
        Validity validity = Moment.validity(from, to, calendar);
        boolean substation =
                requireNonNullElse(kind, Names.parse(Meter.Kind.class, DEFAULT_KIND)) == Meter.Kind.SUBSTATION;
        if (substation && (memberId != null || connection != null || !validity.equals(Validity.ALWAYS))) {
            throw ProblemException.invalidField("kind", Message.of("metering.substation-has-no-holder"));
        }
        if (!substation && memberId == null) {
            throw ProblemException.invalidField("memberId", Message.of("metering.required"));
        }
        return new MeterChange(meterId, memberId, validity, connection, new Capacity(maxImportKw, maxExportKw));
    }
}
