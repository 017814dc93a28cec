package org.commonwatt.billing.household;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.core.settlement.Allocation;
import org.commonwatt.billing.core.settlement.Line;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.billing.core.sharing.Position;
import org.commonwatt.billing.core.sharing.Positions;
import org.commonwatt.billing.runs.BillingRun;
import org.commonwatt.billing.runs.Runs;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Price;
import org.commonwatt.kernel.Side;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Follows a line of a bill back to its periods, by the rules and from the data that made the bill. */
@Component
class Explanations {

    private final Runs runs;

    Explanations(Runs runs) {
        this.runs = runs;
    }

    Explanation of(
            Community community, Bill bill, LineKind kind, @Nullable Moment from, @Nullable Moment to, Paging paging) {
        Bill.BillLine line = bill.lines().stream()
                .filter(candidate -> candidate.kind() == kind)
                .findFirst()
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.LINE_NOT_FOUND, Names.of(kind)));
        BillingRun run = runs.require(community, bill.runId());
        PeriodCalendar calendar = community.calendar();
        PeriodRange asked = paging.periods(
                calendar.overlapping(bill.from(), bill.to()), Moment.validity(from, to, calendar), calendar);
        List<Explanation.ExplainedPeriod> items = new ArrayList<>();
        runs.calculation(community, run)
                .retrace(asked.slice(0, Math.min(asked.count(), paging.size())), (positions, allocation) -> {
                    for (int i = 0; i < positions.all().size(); i++) {
                        if (positions.all().get(i).site().memberId().equals(bill.memberId())
                                && !allocation.ownedInCommon(i)) {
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
        Message rule = runs.rules(community, run.id()).rule(run.method());
        return new Explanation(
                line,
                Wording.ENGLISH.of(rule),
                rule,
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
