package org.commonwatt.files;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in the spellings that meters, spreadsheets and people use. */
public final class Stamps {
    private static final int MAX_LENGTH = 64;
    private static final LocalDateTime SPREADSHEET_EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);

    private static final Pattern DATE_AND_TIME = Pattern.compile(
            "(?<date>.*?)(?:(?:T|,?\\s+|,|_)(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "\\s*(?<half>[AP]\\.?M\\.?)?\\s*(?<zone>Z|UTC|GMT|(?:UTC|GMT)?[+-]\\d{1,2}(?::?\\d{2})?)?(?:\\[[\\w/+-]+])?)?");
    private static final Pattern COMPACT =
            Pattern.compile("(\\d{4})(\\d{2})(\\d{2})(?:[T:]?(\\d{2})(\\d{2})(\\d{2})?(Z|[+-]\\d{2}(?:\\d{2})?)?)?");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern UNIX_TIME = Pattern.compile("\\d{9,10}|1\\d{12}");
    private static final Pattern WEEKDAY = Pattern.compile("^(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*,?\\s+");
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4}|[A-Z]{3,9})([-/. ,]+)(\\d{1,2}|[A-Z]{3,9})[-/. ,]+(\\d{1,4})\\.?");

    private Stamps() {}

    /** The order is asked for only when a date needs it. */
    public static Stamp parse(String text, Supplier<DateOrder> order) {
        try {
            Stamp stamp = isoInUtc(text);
            if (stamp == null && text.length() <= MAX_LENGTH) {
                stamp = anySpelling(
                        text.toUpperCase(Locale.ROOT).replace('\u202f', ' ').replace('\u00a0', ' '), order);
            }
            if (stamp != null) {
                return stamp;
            }
        } catch (DateTimeException | NumberFormatException e) {
            throw notAStamp(text);
        }
        throw notAStamp(text);
    }

    /** The commonest spelling, read without a pattern because large files spend most of their time here. */
    private static @Nullable Stamp isoInUtc(String text) {
        if (text.length() != 20
                || text.charAt(19) != 'Z'
                || text.charAt(4) != '-'
                || text.charAt(7) != '-'
                || text.charAt(10) != 'T'
                || text.charAt(13) != ':'
                || text.charAt(16) != ':'
                || text.startsWith("24", 11)) {
            return null;
        }
        return new Stamp(
                LocalDateTime.of(
                        digits(text, 0, 4),
                        digits(text, 5, 7),
                        digits(text, 8, 10),
                        digits(text, 11, 13),
                        digits(text, 14, 16),
                        digits(text, 17, 19)),
                ZoneOffset.UTC);
    }

    private static @Nullable Stamp anySpelling(String text, Supplier<DateOrder> order) {
        if (text.indexOf(':') < 0 || text.indexOf(':') == "20240301".length()) {
            Stamp numeric = numeric(text);
            if (numeric != null) {
                return numeric;
            }
        }
        Matcher parts = DATE_AND_TIME.matcher(text);
        LocalDate date = parts.matches() ? date(parts.group("date"), order) : null;
        if (date == null) {
            return null;
        }
        int hour = number(parts.group("hour"));
        String half = parts.group("half");
        if (half != null) {
            if (hour > 12) {
                return null;
            }
            hour = hour % 12 + (half.startsWith("P") ? 12 : 0);
        }
        LocalDateTime local = at(date, hour, number(parts.group("minute")), number(parts.group("second")));
        // Spreadsheets keep times as fractions of a day, and so write 00:29:59.999 for half past.
        String fraction = parts.group("fraction");
        return new Stamp(
                fraction != null && fraction.charAt(0) >= '5' ? local.plusSeconds(1) : local,
                offset(parts.group("zone")));
    }

    private static @Nullable Stamp numeric(String text) {
        if (SERIAL.matcher(text).matches()) {
            long minutes = Math.round(Double.parseDouble(text.replace(',', '.')) * 24 * 60);
            return new Stamp(SPREADSHEET_EPOCH.plusMinutes(minutes), null);
        }
        if (UNIX_TIME.matcher(text).matches()) {
            long seconds = Long.parseLong(text) / (text.length() == 13 ? 1000 : 1);
            return new Stamp(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC), ZoneOffset.UTC);
        }
        Matcher compact = COMPACT.matcher(text);
        if (!compact.matches()) {
            return null;
        }
        LocalDate date = LocalDate.of(number(compact.group(1)), number(compact.group(2)), number(compact.group(3)));
        return new Stamp(
                at(date, number(compact.group(4)), number(compact.group(5)), number(compact.group(6))),
                offset(compact.group(7)));
    }

    private static @Nullable LocalDate date(String text, Supplier<DateOrder> order) {
        Matcher parts = DATE.matcher(WEEKDAY.matcher(text).replaceFirst(""));
        if (!parts.matches()) {
            return null;
        }
        String first = parts.group(1);
        String second = parts.group(3);
        String third = parts.group(4);
        if (isName(first)) {
            return LocalDate.of(year(third), month(first), number(second));
        }
        if (first.length() == 4) {
            return LocalDate.of(number(first), month(second), number(third));
        }
        // No country writes the month first with dots.
        if (isName(second) || parts.group(2).startsWith(".") || order.get() == DateOrder.DAY_FIRST) {
            return LocalDate.of(year(third), month(second), number(first));
        }
        return LocalDate.of(year(third), number(first), number(second));
    }

    private static LocalDateTime at(LocalDate date, int hour, int minute, int second) {
        return hour == 24 && minute == 0 && second == 0
                ? date.plusDays(1).atStartOfDay()
                : date.atTime(hour, minute, second);
    }

    private static @Nullable ZoneOffset offset(@Nullable String zone) {
        if (zone == null) {
            return null;
        }
        String bare = zone.replace("UTC", "").replace("GMT", "");
        return bare.isEmpty()
                ? ZoneOffset.UTC
                : ZoneOffset.of(bare.indexOf(':') == 2 ? bare.charAt(0) + "0" + bare.substring(1) : bare);
    }

    private static int year(String text) {
        if (text.length() != 2 && text.length() != 4) {
            throw new DateTimeException("a year has two or four digits");
        }
        return number(text) + (text.length() == 2 ? 2000 : 0);
    }

    private static int month(String text) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(text)) {
                return month.getValue();
            }
        }
        return number(text);
    }

    private static boolean isName(String text) {
        return Character.isLetter(text.charAt(0));
    }

    private static int number(@Nullable String text) {
        return text == null ? 0 : Integer.parseInt(text);
    }

    private static int digits(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                throw new NumberFormatException();
            }
            value = value * 10 + digit;
        }
        return value;
    }

    private static BadValueException notAStamp(String text) {
        return new BadValueException(
                BadValueException.quote(text) + " is not a date and time, such as 2024-03-01T10:30:00Z");
    }
}
