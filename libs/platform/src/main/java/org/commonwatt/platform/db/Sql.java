package org.commonwatt.platform.db;

import java.nio.ByteBuffer;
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

    /** Of {@code array_send} of an {@code integer[]} or a {@code bigint[]} that has values and no nulls. */
    public static long[] sentLongs(ResultSet row, String column) throws SQLException {
        ByteBuffer sent = ByteBuffer.wrap(row.getBytes(column));
        // A header of 20 bytes holds the count at 12. Then each value follows its own length.
        long[] values = new long[sent.getInt(12)];
        boolean wide = sent.getInt(20) == Long.BYTES;
        for (int i = 0; i < values.length; i++) {
            values[i] = wide ? sent.getLong(24 + 12 * i) : sent.getInt(24 + 8 * i);
        }
        return values;
    }

    public static String[] texts(ResultSet row, String column) throws SQLException {
        return (String[]) row.getArray(column).getArray();
    }
}
