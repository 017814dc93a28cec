package org.commonwatt.platform.jobs;

import java.io.IOException;

/**
 * One kind of long work. It runs in one transaction with the record of its success, so it happens wholly and once, or
 * not at all. After a crash or an outage it is run again from the start.
 */
public interface JobHandler<I extends Record> {
    String kind();

    Class<I> inputType();

    /** Returns the job's result, or throws a {@code ProblemException}. */
    Record run(RunningJob job, I input) throws IOException;
}
