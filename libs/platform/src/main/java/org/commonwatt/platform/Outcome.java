package org.commonwatt.platform;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A result of a change that has a status of its own, for the answer and for the audit trail alike. */
public interface Outcome {

    int status();

    /** The job that it started. */
    default @Nullable URI location() {
        return null;
    }
}
