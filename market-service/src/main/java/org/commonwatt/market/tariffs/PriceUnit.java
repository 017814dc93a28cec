package org.commonwatt.market.tariffs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonwatt.files.Cells;
import org.commonwatt.kernel.Price;

/** How a file states its prices. */
enum PriceUnit {
    PER_KWH(0, "(eur|gbp|usd|aud|chf|€|£|\\$)\\W*(/|_?per_?)\\W*kwh"),
    CENTS_PER_KWH(2, "(?<![a-z])(p|pence|c|ct|cents?|rp)\\W*(/|_?per_?)\\W*kwh"),
    PER_MWH(3, "(/|per_?)\\W*mwh");

    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    private final int places;
    private final Pattern inHeading;

    PriceUnit(int places, String inHeading) {
        this.places = places;
        this.inHeading = Pattern.compile(inHeading, Pattern.CASE_INSENSITIVE);
    }

    static Optional<PriceUnit> of(String heading) {
        return Stream.of(values())
                .filter(unit -> unit.inHeading.matcher(heading).find())
                .findFirst();
    }

    Price read(Cells row, String column) {
        // A spreadsheet keeps 0.2737 as 0.27369999999999999.
        BigDecimal number = row.decimal(column).round(SPREADSHEET_DIGITS);
        return row.as(column, text -> new Price(number.movePointLeft(places)));
    }
}
