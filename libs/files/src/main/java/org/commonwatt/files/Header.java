package org.commonwatt.files;

import static java.util.stream.Collectors.toSet;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of column names, matched whatever their case, accents, spacing and punctuation. */
public final class Header {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The signs in A+ and A- tell import from export. */
    private static final Pattern PLUS = Pattern.compile("(?<=\\p{L})\\+");

    private static final Pattern MINUS = Pattern.compile("(?<=\\p{L})[-−](?![\\p{L}\\p{N}])");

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
        String signed = MINUS.matcher(PLUS.matcher(name).replaceAll("plus")).replaceAll("minus");
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(signed, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The number of columns up to the last that has a name. */
    public int width() {
        return keys.size();
    }

    public Row row() {
        return row;
    }

    /** A name may list its spellings, as in {@code "EAN|EAN code"}. */
    public boolean has(String name) {
        return spellings(name).anyMatch(keys::contains);
    }

    public boolean hasAll(Collection<String> names) {
        return names.stream().allMatch(this::has);
    }

    /** The column of the first of the spellings that it has, or -1, which reads as an empty cell in every row. */
    public int column(String name) {
        String key = spellings(name).filter(keys::contains).findFirst().orElse(null);
        int column = key == null ? -1 : keys.indexOf(key);
        if (column >= 0 && column != keys.lastIndexOf(key)) {
            throw UnreadableFileException.ambiguous("The header in line " + row.line() + " has the column "
                    + BadValueException.quote(row.cell(column)) + " twice; remove one.");
        }
        return column;
    }

    /** The headings of all columns but these. */
    public List<String> headingsBeyond(IntStream columns) {
        Set<Integer> known = columns.boxed().collect(toSet());
        return IntStream.range(0, width())
                .filter(column -> !known.contains(column))
                .mapToObj(row::cell)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** The first spelling, for a message. */
    public static String plain(String name) {
        return name.replaceFirst("\\|.*", "");
    }

    private static Stream<String> spellings(String name) {
        return Stream.of(name.split("\\|", -1)).map(Header::key).filter(key -> !key.isEmpty());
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
