package org.commonwatt.metering.storage;

/** What made a revision. */
public enum Source {
    IMPORT,
    LIVE,
    /** An operator's decision on a value that was held back. */
    DECISION,
    ESTIMATION,
    WITHDRAWAL
}
