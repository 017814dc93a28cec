package org.commonwatt.files;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row of column names, matched whatever their case, accents, spacing and punctuation. */
public final class Header {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Row row;
    private final List<String> keys;

    public Header(Row row) {
        this.row = row;
        this.keys = IntStream.range(0, row.width())
                .mapToObj(column -> key(row.cell(column)))
                .toList();
    }

    /** The form in which names are compared: {@code " Import (kWh)"} and {@code "import_kwh"} have the same key. */
    public static String key(String name) {
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public Row row() {
        return row;
    }

    public boolean has(String name) {
        return keys.contains(key(name));
    }

    public boolean hasAll(Collection<String> names) {
        return names.stream().allMatch(this::has);
    }

    /** The column of that name, or -1, which reads as an empty cell in every row. */
    public int column(String name) {
        int column = keys.indexOf(key(name));
        if (column != keys.lastIndexOf(key(name))) {
            throw UnreadableFileException.ambiguous("The header in line " + row.line() + " has the column "
                    + BadValueException.quote(name) + " twice; remove one.");
        }
        return column;
    }

    /** Whether the row is this header again, as in files that were joined end to end. */
    boolean isRepeatedBy(Row other) {
        for (int column = 0; column < keys.size(); column++) {
            // Nearly every row of data leaves here, before the costly comparison.
            if (startsWithDigit(other.cell(column)) && !startsWithDigit(keys.get(column))) {
                return false;
            }
        }
        return new Header(other).keys.equals(keys);
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }
}
