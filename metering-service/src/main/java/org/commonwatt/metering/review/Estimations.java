package org.commonwatt.metering.review;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.time.Clock;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.metering.members.Holdings;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Queues the estimation of what is missing before a meter's first reading and after its last. */
@Component
class Estimations {
    private static final int MAX_DAYS = 400;

    record EstimationInput(
            @Schema(description = "The start of the first period to estimate.") @NotNull
            Moment from,

            @Schema(
                    description = "The end of the last, at most " + MAX_DAYS
                            + " days later. Periods that have not ended are not estimated.")
            @NotNull
            Moment to,

            @Schema(description = "The one meter to estimate. All members' meters unless given.") @ValidId @Nullable
            String meterId) {}

    private final Changes changes;
    private final Jobs jobs;
    private final EstimationJob job;
    private final Holdings holdings;
    private final Clock clock;

    Estimations(Changes changes, Jobs jobs, EstimationJob job, Holdings holdings, Clock clock) {
        this.changes = changes;
        this.jobs = jobs;
        this.job = job;
        this.holdings = holdings;
        this.clock = clock;
    }

    Submitted submit(Author author, Community community, EstimationInput input) {
        return changes.make(author, community, () -> {
            if (input.meterId() != null
                    && holdings.of(community, input.meterId()).isEmpty()) {
                throw ProblemException.invalidField(
                        "meterId", Message.of("metering.no-such-meter").with("meter", input.meterId()));
            }
            PeriodRange range =
                    Moment.pastRange(input.from(), input.to(), community.calendar(), MAX_DAYS, clock.instant());
            return jobs.submit(community, job, new EstimationJob.Input(range, input.meterId()));
        });
    }
}
