package org.commonwatt.contracts.prices;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.jspecify.annotations.Nullable;

/** Hours of each day on the community's clock. */
public record DailyHours(
        @Schema(description = "When the hours begin, as `HH:mm` on the community's clock. Required.", example = "16:00")
        String from,

        @Schema(
                description =
                        "When the hours end. It may lie before `from`, for hours across midnight; the same time means all day. Required.",
                example = "23:00")
        String to) {

    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d|24:00");

    public static final DailyHours ALL_DAY = new DailyHours("00:00", "24:00");

    public DailyHours {
        check(from, to);
    }

    /** Whether they begin and end where periods of this length do. */
    public boolean fits(int periodMinutes) {
        return minute(from) % periodMinutes == 0 && minute(to) % periodMinutes == 0;
    }

    /** The day on which the hours that hold this time began. */
    public Optional<LocalDate> dayOf(LocalDateTime time) {
        return contains(from, to, time.toLocalTime())
                ? Optional.of(time.minusMinutes(minute(from)).toLocalDate())
                : Optional.empty();
    }

    public boolean overlaps(DailyHours other) {
        return contains(from, to, LocalTime.MIDNIGHT.plusMinutes(minute(other.from)))
                || contains(other.from, other.to, LocalTime.MIDNIGHT.plusMinutes(minute(from)));
    }

    static void check(@Nullable String from, @Nullable String to) {
        if (from == null
                || to == null
                || !TIME.matcher(from).matches()
                || !TIME.matcher(to).matches()) {
            throw new Objection(Message.of("problems.daily-hours"));
        }
    }

    static boolean contains(String from, String to, LocalTime time) {
        int minute = time.getHour() * 60 + time.getMinute();
        return minute(from) < minute(to)
                ? minute >= minute(from) && minute < minute(to)
                : minute >= minute(from) || minute < minute(to);
    }

    private static int minute(String time) {
        return Integer.parseInt(time, 0, 2, 10) * 60 + Integer.parseInt(time, 3, 5, 10);
    }
}
