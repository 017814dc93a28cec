package org.commonwatt.market.trading;

import static java.util.stream.Collectors.toMap;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.community.MeteringClient;
import org.commonwatt.platform.jobs.TaskQueue;
import org.commonwatt.platform.problems.Problems;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Looks for gates that are due, on whichever replica takes the task. After downtime it works through all that were missed. */
@Configuration(proxyBeanMethods = false)
class GateKeeper {
    private static final Logger log = LoggerFactory.getLogger(GateKeeper.class);
    private static final Duration EVERY = Duration.ofSeconds(1);

    private final Gates gates;
    private final MarketRepository markets;
    private final MeteringClient metering;
    private final Clock clock;

    GateKeeper(Gates gates, MarketRepository markets, MeteringClient metering, Clock clock) {
        this.gates = gates;
        this.markets = markets;
        this.metering = metering;
        this.clock = clock;
    }

    @Bean
    TaskQueue gateQueue(DataSource dataSource) {
        return new TaskQueue(
                Scheduler.create(dataSource)
                        .startTasks(Tasks.recurring("close gates", FixedDelay.of(EVERY))
                                .execute((task, context) -> closeDueGates())),
                "gate_task",
                1);
    }

    private void closeDueGates() {
        List<Community> behind = new ArrayList<>();
        try {
            Map<String, Market> known =
                    markets.findAll().stream().collect(toMap(Market::communityId, market -> market));
            for (Community community : metering.meteredCommunities()) {
                Market market = known.get(community.id());
                if (market == null
                        || !market.hasStarted()
                        || market.due(community.calendar(), clock.instant()).count() > 0) {
                    behind.add(community);
                }
            }
        } catch (RuntimeException e) {
            log.debug("No gate can be closed now: {}", Problems.of(e).detail());
        }
        // A day each in turn, so that one community's backlog holds no other up for long.
        behind.forEach(this::closeDue);
    }

    private void closeDue(Community community) {
        try {
            gates.closeDue(community);
        } catch (RuntimeException e) {
            log.warn(
                    "The gates of {} stay due: {}",
                    community.id(),
                    Problems.of(e).detail());
        }
    }
}
