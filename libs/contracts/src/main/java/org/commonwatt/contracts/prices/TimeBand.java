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
        @Schema(description = "When the band begins, as `HH:mm` on the community's clock. Required.", example = "23:00")
        String from,

        @Schema(
                description =
                        "When the band ends. It may lie before `from`, for a band across midnight; the same time means all day. Required.",
                example = "07:00")
        String to,

        @Schema(
                description =
                        "The days of the week on which the band holds, judged by the day on which each period lies. Every day unless given.")
        @Nullable
        List<DayOfWeek> days,

        @Schema(description = "The months in which the band holds, from 1 to 12. Every month unless given.") @Nullable
        List<Integer> months,

        @Schema(description = "What the supplier charges for energy during the band. The tariff's own unless given.")
        @Nullable
        Price importPrice,

        @Schema(description = "What the supplier pays for energy during the band. The tariff's own unless given.")
        @Nullable
        Price exportPrice,

        @Schema(
                description =
                        "The local network's fee on energy from the supplier during the band. The tariff's own unless given.")
        @Nullable
        Price distributionFee,

        @Schema(
                description =
                        "The national grid's fee on energy from the supplier during the band. The tariff's own unless given.")
        @Nullable
        Price transmissionFee,

        @Schema(
                description =
                        "The network operator's fee on energy bought from the community during the band. The tariff's own unless given.")
        @Nullable
        Price sharedEnergyFee) {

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
