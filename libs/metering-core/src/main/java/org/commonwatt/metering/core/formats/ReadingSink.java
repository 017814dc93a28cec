package org.commonwatt.metering.core.formats;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.commonwatt.contracts.community.Channel;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.files.BadValueException;

/** Takes what a reader finds in one file. */
public interface ReadingSink {
    /** The row adds its measurements to the list. If it throws a {@link BadValueException}, all of them are rejected. */
    void row(long line, Consumer<List<Measurement>> row);

    /** Counts a value that the file leaves empty. */
    void blank();

    /** Notes a fraction of a milliwatt-hour that a value lost in rounding, so that the report's totals are the file's own. */
    void roundedOff(Channel channel, double milliwattHours);

    void warn(Message warning);

    /** Says when the file was made, in a format whose later messages supersede earlier ones whichever arrives first. */
    void madeAt(Instant instant);

    default void reject(long line, String reason) {
        row(line, measurements -> {
            throw new BadValueException(reason);
        });
    }

    /** Notes values that are no active electrical energy. */
    default void leaveOut(String what) {
        warn(Message.of("formats.values-left-out").with("what", BadValueException.quote(what)));
    }
}
