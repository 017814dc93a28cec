package org.commonwatt.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How a file writes its numbers. */
public enum DecimalStyle {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int MAX_LENGTH = 40;
    private static final int LONG_DIGITS = 18;
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern SPACING = Pattern.compile("[ \u00a0\u202f\u2009'’]");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{3})+(\\.\\d*)?");

    private final char decimal;
    private final char grouping;

    DecimalStyle(char decimal, char grouping) {
        this.decimal = decimal;
        this.grouping = grouping;
    }

    /**
     * Reads the columns until their numbers show the style.
     *
     * @param cure what to tell the user if every number could be read both ways
     */
    static DecimalStyle detect(Table table, int[] columns, String cure) throws IOException {
        Evidence<DecimalStyle> evidence = new Evidence<>();
        table.scan(row -> {
            for (int column : columns) {
                String cell = row.isNumber().test(column) ? "" : row.cell(column);
                if (EITHER_WAY.matcher(cell).matches()) {
                    if (cell.contains(",") || !table.sheet().impliesDecimalPoint()) {
                        evidence.doubt(row, cell);
                    }
                } else if ((cell.contains(".") || cell.contains(",")) && POINT.reads(cell) != COMMA.reads(cell)) {
                    evidence.vote(POINT.reads(cell) ? POINT : COMMA);
                }
            }
            return evidence.wantsMore();
        });
        return evidence.verdict(POINT, "could have a decimal mark or a thousands separator; " + cure);
    }

    public BigDecimal parse(String text) {
        BigDecimal plain = plain(text);
        if (plain != null) {
            return plain;
        }
        if (text.length() > MAX_LENGTH) {
            throw notANumber(text);
        }
        try {
            return new BigDecimal(ungrouped(text));
        } catch (NumberFormatException e) {
            throw notANumber(text);
        }
    }

    /** Digits and at most one decimal mark: nearly every number of a large file. */
    private @Nullable BigDecimal plain(String text) {
        int length = text.length();
        if (length == 0 || length > LONG_DIGITS) {
            return null;
        }
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
            } else if (c == decimal && mark < 0 && length > 1) {
                mark = i;
            } else {
                return null;
            }
        }
        return BigDecimal.valueOf(digits, mark < 0 ? 0 : length - 1 - mark);
    }

    private String ungrouped(String text) {
        String marked = SPACING.matcher(
                        Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'))
                .replaceAll("_")
                .replace(grouping, '_')
                .replace(decimal, '.');
        return GROUPED.matcher(marked).matches() ? marked.replace("_", "") : marked;
    }

    private boolean reads(String text) {
        try {
            parse(text);
            return true;
        } catch (BadValueException e) {
            return false;
        }
    }

    private BadValueException notANumber(String text) {
        return new BadValueException(
                BadValueException.quote(text) + " is not a number with a decimal " + name().toLowerCase(Locale.ROOT));
    }
}
