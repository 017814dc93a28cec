package org.commonwatt.platform;

import java.time.DateTimeException;
import java.time.ZoneId;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;

/** Reads the {@code timeZone} of a request. */
public final class Zones {
    private Zones() {}

    public static ZoneId parse(String name) {
        try {
            // An unescaped + in a query arrives as a space.
            return ZoneId.of(name.replace(' ', '+'));
        } catch (DateTimeException e) {
            throw ProblemException.invalidField(
                    "timeZone", Message.of("platform.not-a-zone").with("value", BadValueException.quote(name)));
        }
    }
}
