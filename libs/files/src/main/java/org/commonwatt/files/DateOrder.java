package org.commonwatt.files;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a file orders the parts of a date such as 03/04/2024. Dates that start with the year, or name the month, need none. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST;

    /**
     * Reads the columns until their dates show the order.
     *
     * @param cure what to tell the user if every date could be read both ways
     */
    static DateOrder detect(Table table, List<Function<Row, String>> stamps, String cure) throws IOException {
        Evidence<DateOrder> evidence = new Evidence<>();
        table.scan(row -> {
            for (Function<Row, String> stamp : stamps) {
                String cell = stamp.apply(row);
                Stamp dayFirst = DAY_FIRST.tryParse(cell);
                Stamp monthFirst = MONTH_FIRST.tryParse(cell);
                if ((dayFirst == null) != (monthFirst == null)) {
                    evidence.vote(dayFirst == null ? MONTH_FIRST : DAY_FIRST);
                } else if (!Objects.equals(dayFirst, monthFirst)) {
                    evidence.doubt(row, cell);
                }
            }
            return evidence.wantsMore();
        });
        return evidence.verdict(DAY_FIRST, "could have the day or the month first; " + cure);
    }

    private @Nullable Stamp tryParse(String text) {
        try {
            return Stamps.parse(text, () -> this);
        } catch (BadValueException e) {
            return null;
        }
    }
}
