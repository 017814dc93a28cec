package org.commonwatt.metering.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.jobs.Jobs;
import org.commonwatt.platform.jobs.Submitted;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Queues a study of the use of the grid that netting by period hides. */
@Component
class ResolutionStudies {
    private static final int MAX_DAYS = 400;

    record ResolutionInput(
            @Schema(description = "The start of the first period to study.") @NotNull
            Moment from,

            @Schema(description = "The end of the last, at most " + MAX_DAYS + " days later.") @NotNull
            Moment to,

            @Schema(
                    description =
                            "The shorter step over which import and export are netted for comparison. It must divide a period.",
                    defaultValue = "" + DEFAULT_STEP_MINUTES)
            @Min(1)
            @Max(30)
            @Nullable
            Integer stepMinutes) {
        static final int DEFAULT_STEP_MINUTES = 1;
    }

    private final Changes changes;
    private final Jobs jobs;
    private final ResolutionJob study;

    ResolutionStudies(Changes changes, Jobs jobs, ResolutionJob study) {
        this.changes = changes;
        this.jobs = jobs;
        this.study = study;
    }

    Submitted submit(Author author, Community community, ResolutionInput input) {
        return changes.make(author, community, () -> {
            int step = requireNonNullElse(input.stepMinutes(), ResolutionInput.DEFAULT_STEP_MINUTES);
            if (community.periodMinutes() % step != 0) {
                throw ProblemException.invalidField(
                        "stepMinutes",
                        Message.of("metering.step-must-divide").with("minutes", community.periodMinutes()));
            }
            PeriodRange range = Moment.range(input.from(), input.to(), community.calendar(), MAX_DAYS);
            return jobs.submit(community, study, new ResolutionJob.Input(range, step));
        });
    }
}
