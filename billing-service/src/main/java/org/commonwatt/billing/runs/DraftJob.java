package org.commonwatt.billing.runs;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.SortedMap;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.settlement.Statement;
import org.commonwatt.billing.sharing.SharingMethod;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.platform.community.Community;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.commonwatt.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Calculates a run and stores it as a draft, which has the id of its job. */
@Component
class DraftJob implements JobHandler<DraftJob.Input> {
    /** {@code corrects} is the original run, for a correction. */
    record Input(
            PeriodRange range,
            SharingMethod method,
            @Nullable String corrects) {}

    private final Calculator calculator;
    private final RunRepository runs;
    private final EntityManager entities;
    private final Bills bills;
    private final Clock clock;

    DraftJob(Calculator calculator, RunRepository runs, EntityManager entities, Bills bills, Clock clock) {
        this.calculator = calculator;
        this.runs = runs;
        this.entities = entities;
        this.bills = bills;
        this.clock = clock;
    }

    @Override
    public String kind() {
        return "billing-run";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public BillingRun run(RunningJob job, Input input) {
        Community community = job.community();
        // Read first: if another correction is issued meanwhile, this one's number is taken and it cannot be issued.
        List<BillingRun> issued = input.corrects() == null
                ? List.of()
                : runs.findIssuedChain(community.id(), input.corrects()).stream()
                        .map(StoredRun::toRun)
                        .toList();
        Calculator.Calculation calculation =
                calculator.calculate(community, input.range(), input.method(), job::progress);
        SortedMap<String, Statement> statements = issued.isEmpty()
                ? calculation.statements()
                : Statement.differences(
                        calculation.statements(),
                        bills.statements(
                                community, issued.stream().map(BillingRun::id).toList()));
        if (statements.isEmpty() && issued.isEmpty()) {
            throw ProblemException.unprocessable(
                    "nothing-to-bill",
                    "No member holds a meter between " + input.range().start() + " and "
                            + input.range().end() + ".");
        }
        BillingRun draft = new BillingRun(
                job.id(),
                BillingRun.State.DRAFT,
                input.range().start(),
                input.range().end(),
                input.method(),
                input.corrects(),
                Money.sum(statements.values().stream().map(Statement::total)).rounded(community.currency()),
                new Money(calculation
                        .unroundedTotal()
                        .minus(Money.sum(issued.stream().map(BillingRun::unroundedTotal)))
                        .amount()
                        .stripTrailingZeros()),
                Money.sum(statements.values().stream().map(Statement::totalWithoutSharing))
                        .rounded(community.currency()),
                calculation.warnings(),
                clock.instant(),
                null);
        entities.persist(new StoredRun(community.id(), draft, issued.size(), calculation.inputs()));
        entities.flush();
        bills.store(community, draft.id(), statements);
        return draft;
    }
}
