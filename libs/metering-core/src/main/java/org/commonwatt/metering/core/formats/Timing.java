package org.commonwatt.metering.core.formats;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.commonwatt.files.Row;
import org.commonwatt.files.SourceFile;
import org.commonwatt.files.Table;
import org.commonwatt.metering.core.series.Span;

/** How a table says which time a row is for. */
interface Timing {

    /** Times the rows of one series, which it is given in the order of the file. */
    interface Timer {
        /** A register's reading has a span of no length. */
        Span of(Row row);

        /** Once all rows are read. Throws if they did not fit the timing. */
        default void finish() {}
    }

    /** Gives a new timer for each series. Empty if the table lacks the columns. */
    Optional<Supplier<Timer>> bind(SourceFile file, Table table) throws IOException;

    default Timing or(Timing other) {
        return (file, table) -> {
            Optional<Supplier<Timer>> own = bind(file, table);
            return own.isPresent() ? own : other.bind(file, table);
        };
    }
}
