package org.commonwatt.platform;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Objection;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.SettlementPeriod;
import org.commonwatt.kernel.Validity;
import org.jspecify.annotations.Nullable;

/** An ISO 8601 instant, or a date, which means the start of that day in the community's zone. */
public record Moment(@JsonValue String text) {
    /** The longest range that any route takes: three years, with some to spare. */
    public static final int MAX_DAYS = 1100;

    private static final int MOST_PERIODS_AN_HOUR = 4;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Moment {
        // An unescaped + in a query arrives as a space.
        text = text.replaceFirst(" (?=\\d\\d:\\d\\d$)", "+");
        try {
            if (!PeriodCalendar.covers(resolve(text, ZoneOffset.UTC))) {
                throw new Objection(Message.of("platform.outside-the-years"));
            }
        } catch (DateTimeException e) {
            throw new Objection(Message.of("platform.not-a-moment").with("value", BadValueException.quote(text)));
        }
    }

    public static Validity validity(@Nullable Moment from, @Nullable Moment to, PeriodCalendar calendar) {
        return ProblemException.checking(
                "to", () -> new Validity(from == null ? null : from.in(calendar), to == null ? null : to.in(calendar)));
    }

    /** The periods from one boundary to another, over at most so many days. */
    public static PeriodRange range(Moment from, Moment to, PeriodCalendar calendar, int maxDays) {
        validity(from, to, calendar);
        PeriodRange range = calendar.overlapping(
                from.period("from", calendar).start(), to.period("to", calendar).start());
        return atMost(range, calendar.periodsIn(maxDays), maxDays);
    }

    /** The same, as far as its periods have ended. */
    public static PeriodRange pastRange(Moment from, Moment to, PeriodCalendar calendar, int maxDays, Instant now) {
        PeriodRange range = range(from, to, calendar, maxDays);
        int ended = Math.min(range.count(), range.indexOf(now));
        if (ended <= 0) {
            throw ProblemException.invalidField("from", Message.of("platform.only-ended-periods"));
        }
        return range.slice(0, ended);
    }

    /** The periods that a window touches. Unless given, it starts with the present period and ends with the next. */
    public static PeriodRange window(@Nullable Moment from, @Nullable Moment to, PeriodCalendar calendar, Instant now) {
        Instant present = calendar.periodAt(now).start();
        Instant start = from == null ? present : from.in(calendar);
        Instant end = to != null
                ? to.in(calendar)
                : (start.isAfter(present) ? start : present)
                        .plus(calendar.length().multipliedBy(2));
        ProblemException.checking("to", () -> new Validity(start, end));
        return calendar.overlapping(start, end);
    }

    /** The same, over at most so many days and the hour by which a change of the clocks may lengthen them. */
    public static PeriodRange window(
            @Nullable Moment from, @Nullable Moment to, PeriodCalendar calendar, int maxDays, Instant now) {
        return atMost(window(from, to, calendar, now), calendar.periodsIn(maxDays) + MOST_PERIODS_AN_HOUR, maxDays);
    }

    public Instant in(PeriodCalendar calendar) {
        return resolve(text, calendar.zone());
    }

    /** The period that starts at this moment, which was given in the named field. */
    public SettlementPeriod period(String field, PeriodCalendar calendar) {
        SettlementPeriod period = calendar.periodAt(in(calendar));
        if (!period.start().equals(in(calendar))) {
            throw ProblemException.invalidField(
                    field,
                    Message.of("platform.not-a-period-start")
                            .with("value", text)
                            .with("before", period.start())
                            .with("after", period.end()));
        }
        return period;
    }

    private static PeriodRange atMost(PeriodRange range, int periods, int days) {
        if (range.count() > periods) {
            throw ProblemException.invalidField(
                    "to", Message.of("platform.range-too-long").with("days", days));
        }
        return range;
    }

    private static Instant resolve(String text, ZoneId zone) {
        return text.length() <= "2024-03-01".length()
                ? LocalDate.parse(text).atStartOfDay(zone).toInstant()
                : OffsetDateTime.parse(text).toInstant().truncatedTo(ChronoUnit.MILLIS);
    }
}
