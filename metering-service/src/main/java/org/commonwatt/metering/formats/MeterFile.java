package org.commonwatt.metering.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.DelimitedSheet;
import org.commonwatt.files.Document;
import org.commonwatt.files.Header;
import org.commonwatt.files.Sheet;
import org.commonwatt.files.Table;
import org.commonwatt.files.UnreadableFileException;
import org.jspecify.annotations.Nullable;

/** One file of an upload, and the answers to what it leaves open. */
public final class MeterFile {
    private final Document document;
    private final ReadOptions options;
    private @Nullable List<Sheet> sheets;

    public MeterFile(Document document, ReadOptions options) {
        this.document = document;
        this.options = options;
    }

    String label() {
        return document.label();
    }

    Optional<Table> table(Predicate<Header> isHeader) throws IOException {
        if (sheets == null) {
            sheets = DelimitedSheet.candidates(document);
        }
        return Table.find(sheets, isHeader);
    }

    ZoneId zone() {
        if (options.timeZone() == null) {
            throw UnreadableFileException.ambiguous("The times in " + label()
                    + " have no offset; pass timeZone, such as timeZone=Europe/London or timeZone=UTC.");
        }
        return options.timeZone();
    }

    String meter() {
        if (options.meter() == null) {
            throw UnreadableFileException.ambiguous(
                    "There is no meter column or id in " + label() + "; pass meter to say whose readings these are.");
        }
        return options.meter();
    }

    DecimalStyle decimals(Table table, int... columns) throws IOException {
        return options.decimal() != null
                ? options.decimal()
                : DecimalStyle.detect(table, columns, "pass decimal=point or decimal=comma");
    }

    /** Looks through the table only if a date turns out to need it. */
    Supplier<DateOrder> dateOrder(Table table, int... columns) {
        return new Supplier<>() {
            private @Nullable DateOrder order = options.dateOrder();

            @Override
            public DateOrder get() {
                if (order == null) {
                    try {
                        order = DateOrder.detect(table, columns, "pass dateOrder=day-first or dateOrder=month-first");
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }
                return order;
            }
        };
    }
}
