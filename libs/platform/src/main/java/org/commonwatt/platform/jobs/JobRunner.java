package org.commonwatt.platform.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.commonwatt.contracts.Json;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.Problem;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.audit.ChangeStamps;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.problems.Problems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs one attempt at a job. */
@Component
public class JobRunner {
    private static final Logger log = LoggerFactory.getLogger(JobRunner.class);
    private static final int MAX_ATTEMPTS = 10;

    private final JobStore store;
    private final TransactionTemplate transactions;
    private final Communities communities;
    private final ChangeStamps stamps;
    private final List<JobHandler<?>> handlers;

    JobRunner(
            JobStore store,
            TransactionTemplate transactions,
            Communities communities,
            ChangeStamps stamps,
            List<JobHandler<?>> handlers) {
        this.stamps = stamps;
        this.store = store;
        this.transactions = transactions;
        this.communities = communities;
        this.handlers = handlers;
    }

    /** Returns false if the job met an outage and should be tried again. */
    public boolean attempt(Key key) {
        JobStore.Attempt attempt = store.begin(key).orElse(null);
        if (attempt == null) {
            return true;
        }
        try (MDC.MDCCloseable ignored = RequestId.use(attempt.requestId())) {
            log.info(
                    "Job {} of {}, {}, starts attempt {}",
                    key.id(),
                    key.communityId(),
                    attempt.kind(),
                    attempt.attempts());
            boolean ended = attempt(key, attempt);
            log.info("Job {} {}", key.id(), ended ? "has ended" : "will be tried again");
            return ended;
        }
    }

    private boolean attempt(Key key, JobStore.Attempt attempt) {
        if (attempt.attempts() > MAX_ATTEMPTS) {
            store.fail(
                    key,
                    Problem.of(
                            ProblemCode.UNAVAILABLE,
                            Message.of("platform.job-interrupted").with("times", MAX_ATTEMPTS)));
            return true;
        }
        try {
            JobHandler<?> handler = handlers.stream()
                    .filter(known -> known.kind().equals(attempt.kind()))
                    .findFirst()
                    .orElseThrow();
            RunningJob job = new RunningJob(store, key, communities.require(key.communityId()));
            transactions.executeWithoutResult(transaction -> {
                if (store.succeed(key, run(handler, job, attempt.input()))) {
                    stamps.renew(key.communityId());
                } else {
                    transaction.setRollbackOnly();
                }
            });
            return true;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (Thread.currentThread().isInterrupted()) {
                return false;
            }
            Problem problem = Problems.of(e);
            if (problem.status() == HttpStatus.SERVICE_UNAVAILABLE.value()) {
                return false;
            }
            store.fail(key, problem);
            return true;
        }
    }

    private static <I extends Record> Record run(JobHandler<I> handler, RunningJob job, String input) {
        try {
            return handler.run(job, Json.LENIENT.readValue(input, handler.inputType()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
