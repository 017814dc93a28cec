package org.commonwatt.billing.household;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.core.settlement.Allocation;
import org.commonwatt.billing.core.settlement.Line;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.runs.BillingRun;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access({Role.OPERATOR, Role.MEMBER})
@RestController
class ExplanationController {
    private final Bills bills;
    private final Runs runs;

    ExplanationController(Bills bills, Runs runs) {
        this.bills = bills;
        this.runs = runs;
    }

    @Operation(
            summary = "Explain a line of a bill",
            description =
                    "Each period's reading, price and amount, from the very data that the bill was made of. `limit` counts periods.")
    @ProblemCodes({ProblemCode.BILL_NOT_FOUND, ProblemCode.LINE_NOT_FOUND, ProblemCode.NOTHING_CALCULATED})
    @GetMapping(Routes.COMMUNITY + "/members/{member}/bills/{bill}/lines/{kind}")
    Explanation explainLine(
            Caller caller,
            Community community,
            @PathVariable String member,
            @PathVariable String bill,
            @PathVariable LineKind kind,
            @RequestParam(required = false) @Nullable Moment from,
            @RequestParam(required = false) @Nullable Moment to,
            @Valid @ParameterObject Paging paging) {
        Bill found = bills.require(caller, community, member, bill);
        Bill.BillLine line = found.lines().stream()
                .filter(candidate -> candidate.kind() == kind)
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.LINE_NOT_FOUND, Names.of(kind)));
        BillingRun run = runs.require(community, found.runId());
        PeriodCalendar calendar = community.calendar();
        PeriodRange asked = paging.periods(
                calendar.overlapping(found.from(), found.to()), Moment.validity(from, to, calendar), calendar);
        List<Explanation.ExplainedPeriod> items = new ArrayList<>();
        runs.calculation(community, run)
                .retrace(asked.slice(0, Math.min(asked.count(), paging.size())), (positions, allocation) -> {
                    for (int i = 0; i < positions.all().size(); i++) {
                        if (positions.all().get(i).site().memberId().equals(member) && !allocation.ownedInCommon(i)) {
                            items.add(explain(
                                    positions,
                                    allocation,
                                    i,
                                    allocation
                                            .lines(i, calendar, run.terms().mode())
                                            .getOrDefault(kind, new Line(0, Money.ZERO, null))));
                        }
                    }
                });
        return new Explanation(
                line,
                run.method().rule(),
                items,
                paging.page(
                                IntStream.range(0, asked.count())
                                        .mapToObj(asked::startOf)
                                        .toList(),
                                Instant::toString)
                        .next());
    }

    private static Explanation.ExplainedPeriod explain(
            Positions positions, Allocation allocation, int place, Line line) {
        Position position = positions.all().get(place);
        return new Explanation.ExplainedPeriod(
                positions.period().start(),
                position.site().meterId(),
                position.imported(),
                position.exported(),
                position.estimated(),
                allocation.shared(place, Side.BUY),
                allocation.shared(place, Side.SELL),
                positions.total(Side.BUY),
                positions.total(Side.SELL),
                position.tariff().rates(),
                line.kwh(),
                line.milliwattHours() == 0 ? null : Price.quotient(line.amount().amount(), line.kwh()),
                new Money(line.amount().amount().stripTrailingZeros()));
    }
}
