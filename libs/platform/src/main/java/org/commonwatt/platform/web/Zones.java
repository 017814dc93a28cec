package org.commonwatt.platform.web;

import java.time.DateTimeException;
import java.time.ZoneId;
import org.commonwatt.files.BadValueException;
import org.commonwatt.platform.problems.ProblemException;

/** Reads the {@code timeZone} of a request. */
public final class Zones {
    private Zones() {}

    public static ZoneId parse(String name) {
        try {
            // An unescaped + in a query arrives as a space.
            return ZoneId.of(name.replace(' ', '+'));
        } catch (DateTimeException e) {
            throw ProblemException.invalidField(
                    "timeZone", BadValueException.quote(name) + " is not a zone such as Europe/London or UTC");
        }
    }
}
