package org.commonwatt.platform.uploads;

import io.swagger.v3.oas.annotations.Parameter;
import java.nio.charset.Charset;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.files.BadValueException;
import org.commonwatt.files.DateOrder;
import org.commonwatt.files.DecimalStyle;
import org.commonwatt.files.ReadOptions;
import org.commonwatt.platform.Zones;
import org.jspecify.annotations.Nullable;

/** The query parameters that settle what a file leaves open. */
public record FileParameters(
        @Parameter(
                description =
                        "The zone of times that state no offset, such as `Europe/London`. Without it, a file with such times is refused.")
        @Nullable
        String timeZone,

        @Parameter(
                description =
                        "Whether the day or the month comes first in a date such as 03/04/2024. Without it the dates must show the order, or the file is refused.")
        @Nullable
        DateOrder dateOrder,

        @Parameter(
                description =
                        "The decimal mark in a number such as 1,234. Without it the numbers must show the mark, or the file is refused.")
        @Nullable
        DecimalStyle decimal,

        @Parameter(
                description =
                        "The encoding of a text file, such as `windows-1250`. Without it, text that is not Unicode is read as Windows-1252.")
        @Nullable
        String charset) {

    public ReadOptions toOptions() {
        try {
            return new ReadOptions(
                    timeZone == null ? null : Zones.parse(timeZone),
                    dateOrder,
                    decimal,
                    charset == null ? null : Charset.forName(charset));
        } catch (IllegalArgumentException e) {
            throw ProblemException.invalidField(
                    "charset",
                    Message.of("platform.not-an-encoding")
                            .with("value", BadValueException.quote(String.valueOf(charset))));
        }
    }
}
