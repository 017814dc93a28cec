package org.commonwatt.metering.formats;

import java.util.List;
import java.util.function.Supplier;

/** Takes what a reader finds in one file. */
public interface ReadingSink {
    /** Takes the readings of one row together, or rejects the row if making them throws {@link BadValueException}. */
    void row(long line, Supplier<List<Reading>> readings);

    /** Counts a value that the file leaves empty. */
    void blank();

    void warn(String warning);
}
