package org.commonwatt.platform.uploads;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file that a caller is about to send. A handler gets one by naming it as a parameter, and passes it to its use case,
 * so that the audit entry is written before a long upload begins.
 */
public interface IncomingFile {

    /** Once only. Waits for all of it, and throws a 413 problem if it is longer. The caller closes the stream. */
    InputStream receive(long maxBytes) throws IOException;
}
