package org.commonwatt.metering.formats;

import java.time.ZoneId;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file that the file may not say itself.
 *
 * @param timeZone of stamps that state no offset
 * @param meter for a file that names none
 */
public record ReadOptions(
        @Nullable ZoneId timeZone,
        @Nullable String meter,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalStyle decimal) {}
