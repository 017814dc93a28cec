package org.commonwatt.platform.db;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.jspecify.annotations.Nullable;

/** Conversions that JDBC leaves to its callers. */
public final class Sql {
    private Sql() {}

    public static OffsetDateTime timestamp(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static @Nullable Instant optionalInstant(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }

    /** The local days that a range touches, for a {@code date[]}. */
    public static String[] days(PeriodCalendar calendar, PeriodRange range) {
        return calendar.dayOf(range.start())
                .datesUntil(calendar.dayOf(range.end().minusSeconds(1)).plusDays(1))
                .map(LocalDate::toString)
                .toArray(String[]::new);
    }

    public static long[] longs(ResultSet row, String column) throws SQLException {
        Long[] boxed = (Long[]) row.getArray(column).getArray();
        long[] values = new long[boxed.length];
        Arrays.setAll(values, i -> boxed[i]);
        return values;
    }

    public static String[] texts(ResultSet row, String column) throws SQLException {
        return (String[]) row.getArray(column).getArray();
    }
}
