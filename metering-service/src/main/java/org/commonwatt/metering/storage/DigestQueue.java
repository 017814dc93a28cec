package org.commonwatt.metering.storage;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.LocalDate;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.jobs.TaskQueue;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** Renews a day's digest some hours after the day has grown. One that is late or lost only makes reading slower. */
@Component
class DigestQueue extends TaskQueue {
    private static final String TASK = "digest";
    private static final Duration DELAY = Duration.ofHours(4);

    DigestQueue(DataSource dataSource, Communities communities, Digests digests) {
        super(
                Scheduler.create(
                        new TransactionAwareDataSourceProxy(dataSource),
                        Tasks.oneTime(TASK).execute((task, context) -> run(task.getId(), communities, digests))),
                "digest_task",
                1);
    }

    /** The caller holds the lock on readings. */
    void add(Community community, LocalDate date) {
        schedule(new TaskInstance<>(TASK, date + "/" + community.id()), DELAY);
    }

    /** Does what a task of this queue asks for. */
    static void run(String taskId, Communities communities, Digests digests) {
        String[] key = taskId.split("/", 2);
        digests.renew(communities.require(key[1]), LocalDate.parse(key[0]));
    }
}
