package org.commonwatt.platform.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;

/** Rows gathered in the text format of {@code COPY}, PostgreSQL's fastest way in. Values follow the order of the columns. */
public final class CopyRows {
    /** How much to gather before sending it. */
    public static final int FULL_CHARS = 1 << 20;

    private static final String NULL = "\\N";

    private final String statement;
    private final StringBuilder text = new StringBuilder();

    public CopyRows(String table, String columns) {
        statement = "COPY " + table + " (" + columns + ") FROM STDIN";
    }

    /** A value whose {@code toString} PostgreSQL reads: text, a number, a date, an instant or an enum. */
    public CopyRows add(@Nullable Object value) {
        if (value == null) {
            text.append(NULL);
        } else {
            escape(value.toString(), false);
        }
        return next();
    }

    public CopyRows addNull() {
        return add((Object) null);
    }

    public CopyRows add(long value) {
        text.append(value);
        return next();
    }

    public CopyRows add(long[] values) {
        text.append('{');
        for (int i = 0; i < values.length; i++) {
            (i == 0 ? text : text.append(',')).append(values[i]);
        }
        text.append('}');
        return next();
    }

    public <T> CopyRows addLongs(List<T> items, ToLongFunction<T> element) {
        long[] values = new long[items.size()];
        Arrays.setAll(values, i -> element.applyAsLong(items.get(i)));
        return add(values);
    }

    public <T> CopyRows add(List<T> items, Function<T, @Nullable Object> element) {
        text.append('{');
        for (int i = 0; i < items.size(); i++) {
            Object value = element.apply(items.get(i));
            if (i > 0) {
                text.append(',');
            }
            if (value instanceof Number) {
                text.append(value);
            } else if (value == null) {
                text.append("NULL");
            } else {
                text.append('"');
                escape(value.toString(), true);
                text.append('"');
            }
        }
        text.append('}');
        return next();
    }

    public CopyRows addBytes(byte @Nullable [] bytes) {
        if (bytes == null) {
            return addNull();
        }
        text.append("\\\\x").append(org.apache.commons.codec.binary.Hex.encodeHex(bytes));
        return next();
    }

    public void endRow() {
        text.setCharAt(text.length() - 1, '\n');
    }

    /** How much is waiting, in characters. */
    public int size() {
        return text.length();
    }

    /** The same as {@link #flush}, once there is enough for it to be worth a call. */
    public void flushIfFull(DataSource dataSource) {
        if (size() > FULL_CHARS) {
            flush(dataSource);
        }
    }

    /** Sends what is waiting, within the current transaction. */
    public void flush(DataSource dataSource) {
        if (text.isEmpty()) {
            return;
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        text.setLength(0);
        new JdbcTemplate(dataSource).execute((ConnectionCallback<Long>) connection -> {
            CopyIn copy = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(statement);
            copy.writeToCopy(bytes, 0, bytes.length);
            return copy.endCopy();
        });
    }

    private CopyRows next() {
        text.append('\t');
        return this;
    }

    /** Inside an array a value is unescaped twice: by COPY, and then by the array's own syntax. */
    private void escape(String value, boolean inArray) {
        int plain = 0;
        while (plain < value.length() && value.charAt(plain) > '"' && value.charAt(plain) != '\\') {
            plain++;
        }
        if (plain == value.length()) {
            text.append(value);
            return;
        }
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '\\' -> text.append(inArray ? "\\\\\\\\" : "\\\\");
                case '"' -> text.append(inArray ? "\\\\\"" : "\"");
                case '\t' -> text.append("\\t");
                case '\n' -> text.append("\\n");
                case '\r' -> text.append("\\r");
                default -> text.append(c);
            }
        }
    }
}
