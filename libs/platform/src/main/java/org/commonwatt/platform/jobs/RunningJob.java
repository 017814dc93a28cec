package org.commonwatt.platform.jobs;

import java.io.InputStream;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.db.Key;

/** What a {@link JobHandler} knows of the job that it runs. */
public final class RunningJob {
    private static final long REPORT_EVERY_NANOS = Duration.ofMillis(250).toNanos();

    private final JobStore store;
    private final Key key;
    private final Community community;
    private long reportedAt = System.nanoTime();

    RunningJob(JobStore store, Key key, Community community) {
        this.store = store;
        this.key = key;
        this.community = community;
    }

    public String id() {
        return key.id();
    }

    public Community community() {
        return community;
    }

    /** The file that was submitted with the job. */
    public InputStream attachment() {
        return store.attachment(key);
    }

    /** The progress of one of so many equal parts of the work. */
    public DoubleConsumer part(int index, int parts) {
        return share -> progress((index + share) / parts);
    }

    /** Call often: this is also where a job stops when it is cancelled or its service shuts down. */
    public void progress(double share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new ProblemException(ProblemCode.UNAVAILABLE, Message.of("platform.shutting-down"));
        }
        if (System.nanoTime() - reportedAt > REPORT_EVERY_NANOS) {
            if (!store.report(key, Math.min(0.99, share))) {
                throw new ProblemException(ProblemCode.CANCELLED, Message.of("platform.job-cancelled"));
            }
            reportedAt = System.nanoTime();
        }
    }
}
