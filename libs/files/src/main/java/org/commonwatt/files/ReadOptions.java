package org.commonwatt.files;

import java.nio.charset.Charset;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file that the file may not say itself. Messages name these as parameters.
 *
 * @param timeZone of stamps that state no offset
 */
public record ReadOptions(
        @Nullable ZoneId timeZone,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalStyle decimal,
        @Nullable Charset charset) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

    /** These, with the others standing in for what these leave open. */
    ReadOptions or(ReadOptions others) {
        return new ReadOptions(
                timeZone != null ? timeZone : others.timeZone,
                dateOrder != null ? dateOrder : others.dateOrder,
                decimal != null ? decimal : others.decimal,
                charset != null ? charset : others.charset);
    }
}
