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
        @Parameter(description = "The zone of times that state no offset.") @Nullable
        String timeZone,

        @Parameter(description = "For a file whose dates could all be read both ways.") @Nullable
        DateOrder dateOrder,

        @Parameter(description = "For a file whose numbers could all be read both ways.") @Nullable
        DecimalStyle decimal,

        @Parameter(description = "For text in a code page other than Windows-1252, such as `windows-1250`.") @Nullable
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
