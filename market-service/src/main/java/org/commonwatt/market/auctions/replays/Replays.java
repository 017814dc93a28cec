package org.commonwatt.market.auctions.replays;

import java.time.Clock;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.springframework.stereotype.Component;

/** Starts replays of the market. */
@Component
class Replays {
    private final Changes changes;
    private final Jobs jobs;
    private final ReplayJob job;
    private final Clock clock;

    Replays(Changes changes, Jobs jobs, ReplayJob job, Clock clock) {
        this.changes = changes;
        this.jobs = jobs;
        this.job = job;
        this.clock = clock;
    }

    Submitted start(Author author, Community community, ReplayInput input) {
        return changes.make(
                author,
                community,
                () -> jobs.submit(
                        community,
                        job,
                        Moment.pastRange(
                                input.from(), input.to(), community.calendar(), Moment.MAX_DAYS, clock.instant())));
    }
}
