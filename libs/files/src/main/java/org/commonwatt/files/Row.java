package org.commonwatt.files;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it starts in its file, from 1
 */
public record Row(long line, List<String> cells) {
    /** The cell without the space around it; empty if the row has no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? trim(cells.get(column)) : "";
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
        // A space before the opening quote, as in `a, "b"`, hides the quotes from a CSV parser.
        if (to - from >= 2 && text.charAt(from) == '"' && text.charAt(to - 1) == '"') {
            return text.substring(from + 1, to - 1).strip();
        }
        return text.substring(from, to);
    }

    /** Spaces of any kind, the DOS end-of-file mark, and the byte-order mark that joined files carry in mid-text. */
    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
    }
}
