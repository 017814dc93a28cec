package org.commonwatt.files;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** A row whose cells are read by the names of their columns. A bad one throws a {@link BadValueException} that names it. */
public final class Cells {
    private final Row row;
    private final Listing listing;

    Cells(Row row, Listing listing) {
        this.row = row;
        this.listing = listing;
    }

    public long line() {
        return row.line();
    }

    public boolean has(String column) {
        return !row.cell(listing.column(column)).isEmpty();
    }

    /** Whether the table has the column at all. */
    public boolean lists(String column) {
        return listing.column(column) >= 0;
    }

    /** The column's name as the file spells it. */
    public String heading(String column) {
        return listing.header().row().cell(listing.column(column));
    }

    public String text(String column) {
        String text = row.cell(listing.column(column));
        if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
            throw new BadValueException(
                    Header.plain(column) + (text.isEmpty() ? " is empty" : " holds a control character"));
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    public BigDecimal decimal(String column) {
        return as(column, text -> row.number(listing.column(column), listing.decimals()));
    }

    public double number(String column) {
        double value = decimal(column).doubleValue();
        if (Math.abs(value) > 1e12) {
            throw new BadValueException(
                    Header.plain(column) + " " + BadValueException.quote(text(column)) + " is too large");
        }
        return value;
    }

    public double notNegative(String column) {
        if (number(column) < 0) {
            throw new BadValueException(Header.plain(column) + " must not be negative");
        }
        return number(column);
    }

    public double positive(String column) {
        if (number(column) <= 0) {
            throw new BadValueException(Header.plain(column) + " must be above zero");
        }
        return number(column);
    }

    public Stamp stamp(String column) {
        return as(column, listing.stamps()::parse);
    }

    /** The value that the cell's text stands for. The choices are in lower case; the text may be in any. */
    public <T> T choice(String column, Map<String, T> choices) {
        T chosen = choices.get(text(column).toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw new BadValueException(Header.plain(column) + " " + BadValueException.quote(text(column))
                    + " is not one of " + String.join(", ", new TreeSet<>(choices.keySet())));
        }
        return chosen;
    }

    /** The cell's text made into a value, which may object with an {@link IllegalArgumentException}. */
    public <T> T as(String column, Function<String, T> value) {
        String text = text(column);
        try {
            return value.apply(text);
        } catch (BadValueException | IllegalArgumentException e) {
            throw new BadValueException(Header.plain(column) + " " + e.getMessage());
        }
    }
}
