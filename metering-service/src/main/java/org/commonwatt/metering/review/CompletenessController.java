package org.commonwatt.metering.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.LocalDate;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Review")
@RestController
class CompletenessController {
    private static final int MAX_DAYS = 400;

    private final Completeness completeness;

    CompletenessController(Completeness completeness) {
        this.completeness = completeness;
    }

    @Operation(
            summary = "Report how complete the readings are, day by day",
            description = "A page has at most 400 days.")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/completeness")
    Page<Completeness.DayCompleteness> listCompleteness(
            Community community,
            @Parameter(description = "The report starts with the day that holds this moment.") @RequestParam
                    Moment from,
            @Parameter(description = "The report ends with the last day that starts before this moment.") @RequestParam
                    Moment to,
            @Valid @ParameterObject Paging asked) {
        PeriodCalendar calendar = community.calendar();
        Moment.validity(from, to, calendar);
        Paging paging = new Paging(Math.min(asked.size(), MAX_DAYS), asked.after());
        LocalDate first = paging.after(Moment::new)
                .map(last -> calendar.dayOf(last.in(calendar)).plusDays(1))
                .orElse(calendar.dayOf(from.in(calendar)));
        List<Completeness.DayCompleteness> days = completeness.days(community, first, to.in(calendar), paging.fetch());
        return paging.page(days, day -> day.date().toString());
    }
}
