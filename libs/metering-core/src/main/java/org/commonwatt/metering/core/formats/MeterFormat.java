package org.commonwatt.metering.core.formats;

import java.io.IOException;
import org.commonwatt.files.SourceFile;

/** A kind of meter file. To add one, declare it in {@link Dialects} or implement this, and list it in {@link MeterFormats}. */
public interface MeterFormat {
    /** The value of the {@code format} parameter. */
    String id();

    /** Judges by content, never by the file's name. */
    boolean recognises(SourceFile file) throws IOException;

    void read(MeterFile file, ReadingSink sink) throws IOException;
}
