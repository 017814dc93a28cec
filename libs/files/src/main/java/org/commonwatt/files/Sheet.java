package org.commonwatt.files;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/** Rows of cells, which can be read any number of times. */
public interface Sheet {
    /** How far down a header may be. */
    int HEAD_ROWS = 100;

    /** How deep JSON and XML may be nested. */
    int MAX_DEPTH = 50;

    /** The first rows: enough to find a header under any title. */
    List<Row> head();

    /** Passes each row in turn until the visitor returns false. */
    void read(Predicate<Row> visitor) throws IOException;

    /** Whether {@code 1.234} can be taken for a little over one when nothing else in the sheet says so. */
    boolean impliesDecimalPoint();

    /** Whether a stray delimiter or a cut could move a row's values out of their columns. */
    default boolean canShiftCells() {
        return true;
    }
}
