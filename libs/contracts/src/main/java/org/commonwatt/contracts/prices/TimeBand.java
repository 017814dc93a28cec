package org.commonwatt.contracts.prices;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.kernel.Price;
import org.jspecify.annotations.Nullable;

/** Hours on the community's clock in which a tariff has other prices. What it leaves out stays as the tariff has it. */
public record TimeBand(
        @Schema(example = "23:00") String from,

        @Schema(
                description = "It may lie before `from`, for a band across midnight; the same time means all day.",
                example = "07:00")
        String to,

        @Schema(description = "The day on which a period lies. Every day unless given.") @Nullable
        List<DayOfWeek> days,

        @Schema(description = "From 1 to 12. Every month unless given.") @Nullable
        List<Integer> months,

        @Nullable Price importPrice,
        @Nullable Price exportPrice,
        @Nullable Price distributionFee,
        @Nullable Price transmissionFee,
        @Nullable Price sharedEnergyFee) {

    static final TimeBand NO_CHANGE = new TimeBand("00:00", "24:00", null, null, null, null, null, null, null);

    public TimeBand {
        DailyHours.check(from, to);
        if ((days != null && (days.isEmpty() || days.stream().anyMatch(Objects::isNull)))
                || (months != null
                        && (months.isEmpty()
                                || months.stream().anyMatch(month -> month == null || month < 1 || month > 12)))) {
            throw new Objection(Message.of("problems.band-days"));
        }
    }

    /** Whether it begins and ends where periods of this length do. */
    public boolean fits(int periodMinutes) {
        return new DailyHours(from, to).fits(periodMinutes);
    }

    boolean contains(LocalDateTime time) {
        return DailyHours.contains(from, to, time.toLocalTime())
                && (days == null || days.contains(time.getDayOfWeek()))
                && (months == null || months.contains(time.getMonthValue()));
    }
}
