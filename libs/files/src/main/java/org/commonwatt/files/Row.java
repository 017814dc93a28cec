package org.commonwatt.files;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * One row of a table.
 *
 * @param line where it starts in its file, from 1
 * @param isNumber tells the columns that the file itself types as numbers; their text has a decimal point
 */
public record Row(long line, List<String> cells, IntPredicate isNumber) {
    public Row(long line, List<String> cells) {
        this(line, cells, column -> false);
    }

    /** The cell without the space around it; empty if the row has no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? trim(cells.get(column)) : "";
    }

    public BigDecimal number(int column, DecimalStyle ofText) {
        return (isNumber.test(column) ? DecimalStyle.POINT : ofText).parse(cell(column));
    }

    /** The number of cells up to the last that holds anything. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public boolean isBlank() {
        return width() == 0;
    }

    private static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(text.charAt(to - 1))) {
            to--;
        }
        // A parser leaves the quotes of `a, "b"`, and of ="0123", which keeps a spreadsheet from making it a number.
        if (to - from >= 2 && text.charAt(to - 1) == '"') {
            int quote = text.charAt(from) == '=' ? from + 1 : from;
            if (quote < to - 1 && text.charAt(quote) == '"') {
                return text.substring(quote + 1, to - 1).strip();
            }
        }
        return text.substring(from, to);
    }

    /** Spaces of any kind, the DOS end-of-file mark, and the byte-order mark that joined files carry in mid-text. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
    }
}
