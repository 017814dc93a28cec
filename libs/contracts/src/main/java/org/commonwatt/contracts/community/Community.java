package org.commonwatt.contracts.community;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Currency;
import org.commonwatt.kernel.PeriodCalendar;

/** An energy community. */
public record Community(
        String id,
        String name,
        @Schema(type = "string", example = "Europe/London") ZoneId timeZone,
        @Schema(type = "string", example = "GBP") Currency currency,
        int periodMinutes,

        @Schema(description = "Its members, readings and network are made up.")
        boolean generated,

        Instant createdAt) {

    public PeriodCalendar calendar() {
        return new PeriodCalendar(timeZone, periodMinutes);
    }
}
