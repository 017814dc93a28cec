package org.commonwatt.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Duration;
import java.time.Instant;
import org.springframework.context.SmartLifecycle;

/** A db-scheduler that starts and stops with its service. Work left by a dead process is taken up after about 12 s. */
public class TaskQueue implements SmartLifecycle {
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final int MISSED_HEARTBEATS = 5;

    private final Scheduler scheduler;

    public TaskQueue(SchedulerBuilder tasks, String table, int threads) {
        scheduler = tasks.tableName(table)
                .threads(threads)
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .pollingInterval(Duration.ofSeconds(1))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(3))
                .schedulerName(() -> "process " + ProcessHandle.current().pid())
                .build();
    }

    /** Unless it is queued already. The queue keeps the machine's time, whatever the service's clock says. */
    protected final void schedule(TaskInstance<Void> task, Duration delay) {
        scheduler.scheduleIfNotExists(task, Instant.now().plus(delay));
    }

    protected final Scheduler scheduler() {
        return scheduler;
    }

    @Override
    public void start() {
        scheduler.start();
    }

    @Override
    public void stop() {
        scheduler.stop();
    }

    @Override
    public boolean isRunning() {
        return scheduler.getSchedulerState().isStarted()
                && !scheduler.getSchedulerState().isShuttingDown();
    }
}
