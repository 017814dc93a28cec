package org.commonwatt.market.auctions.trading;

import static java.util.stream.Collectors.toMap;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import javax.sql.DataSource;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.RequestId;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.jobs.TaskQueue;
import org.commonwatt.platform.problems.Problems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Looks for gates that are due, and makes each community's a task of its own, so that replicas share them and a slow
 * one holds up no other. After downtime it works through all that were missed.
 */
@Configuration(proxyBeanMethods = false)
class GateKeeper {
    private static final Logger log = LoggerFactory.getLogger(GateKeeper.class);
    private static final Duration EVERY = Duration.ofSeconds(1);
    private static final int THREADS = 4;

    private final GateCloser closer;
    private final MarketRepository markets;
    private final MeteringClient metering;
    private final Communities communities;
    private final Clock clock;

    GateKeeper(
            GateCloser closer,
            MarketRepository markets,
            MeteringClient metering,
            Communities communities,
            Clock clock) {
        this.closer = closer;
        this.markets = markets;
        this.metering = metering;
        this.communities = communities;
        this.clock = clock;
    }

    @Bean
    TaskQueue gateQueue(DataSource dataSource) {
        // A task that fails or dies is dropped, since the next look finds its gate still due.
        Task<Void> closing = Tasks.custom("close", Void.class)
                .onFailure((failed, operations) -> operations.stop())
                .onDeadExecution((dead, operations) -> operations.stop())
                .execute((instance, context) -> {
                    close(instance.getId());
                    return new CompletionHandler.OnCompleteRemove<>();
                });
        return new TaskQueue(
                Scheduler.create(dataSource, closing)
                        .enableImmediateExecution()
                        .startTasks(Tasks.recurring("look", FixedDelay.of(EVERY))
                                .execute((task, context) -> look(closing, context.getSchedulerClient()))),
                "gate_task",
                THREADS);
    }

    private void look(Task<Void> closing, SchedulerClient queue) {
        try {
            Map<String, Market> known =
                    markets.findAll().stream().collect(toMap(Market::communityId, market -> market));
            for (Community community : metering.meteredCommunities()) {
                Market market = known.get(community.id());
                if (market == null || market.awaitsScheduler(community.calendar(), clock.instant())) {
                    // The queue keeps the machine's time.
                    queue.scheduleIfNotExists(
                            closing.instance(community.id()), Clock.systemUTC().instant());
                }
            }
        } catch (RuntimeException e) {
            log.debug("No gate can be closed now: {}", Problems.of(e).detail());
        }
    }

    private void close(String communityId) {
        try (MDC.MDCCloseable ignored = RequestId.use(null)) {
            closer.closeDue(communities.require(communityId));
        } catch (RuntimeException e) {
            log.warn("The gates of {} stay due: {}", communityId, Problems.of(e).detail());
        }
    }
}
