package org.commonwatt.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.PlatformSettings;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.db.Key;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.UriComponentsBuilder;

/** Takes in a service's jobs and runs them. A service that has {@link JobHandler}s imports this class. */
public class Jobs extends TaskQueue {
    private static final String TASK = "job";
    private static final int THREADS = 3;
    private static final int MAX_UNFINISHED = 100;
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final JobStore store;
    private final TransactionTemplate transactions;

    Jobs(
            DataSource dataSource,
            JobStore store,
            TransactionTemplate transactions,
            JobRunner runner,
            PlatformSettings settings) {
        super(
                Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), task(runner))
                        .enablePriority(),
                settings.service().id() + "_task",
                THREADS);
        this.store = store;
        this.transactions = transactions;
    }

    public <I extends Record> Submitted submit(Community community, JobHandler<I> handler, I input) {
        return submit(community, handler, input, InputStream.nullInputStream());
    }

    /** Stores the job with its file, and queues it. */
    public <I extends Record> Submitted submit(
            Community community, JobHandler<I> handler, I input, InputStream attachment) {
        int ahead = store.unfinished(community);
        if (ahead >= MAX_UNFINISHED) {
            throw new ProblemException(
                    ProblemCode.TOO_MANY_JOBS,
                    Message.of("platform.too-many-jobs").with("limit", MAX_UNFINISHED));
        }
        Key key = new Key(community.id(), UUID.randomUUID().toString());
        Job queued = transactions.execute(transaction -> {
            try {
                store.create(key, handler.kind(), input, attachment);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // A community's first job goes before another's second.
            schedule(
                    new TaskInstance.Builder<Void>(TASK, key.communityId() + "/" + key.id())
                            .priority(MAX_UNFINISHED - ahead)
                            .build(),
                    Duration.ZERO);
            return store.find(key).orElseThrow();
        });
        scheduler().triggerCheckForDueExecutions();
        URI location =
                UriComponentsBuilder.fromPath(Routes.COMMUNITY + "/jobs/{id}").build(community.id(), key.id());
        return new Submitted(queued, location);
    }

    private static Task<Void> task(JobRunner runner) {
        return Tasks.custom(TASK, Void.class)
                .onFailure((failed, operations) ->
                        operations.reschedule(failed, Instant.now().plus(RETRY_AFTER)))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    int slash = instance.getId().indexOf('/');
                    return runner.attempt(new Key(
                                    instance.getId().substring(0, slash),
                                    instance.getId().substring(slash + 1)))
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : (done, operations) ->
                                    operations.reschedule(done, Instant.now().plus(RETRY_AFTER));
                });
    }
}
