package org.commonwatt.billing.runs;

import static java.util.stream.Collectors.groupingBy;

import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.bills.RunKind;
import org.commonwatt.billing.core.settlement.Revenue;
import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.billing.periods.Calculator;
import org.commonwatt.billing.periods.Findings;
import org.commonwatt.billing.periods.InputSource;
import org.commonwatt.billing.periods.Inputs;
import org.commonwatt.billing.rules.BillingRules;
import org.commonwatt.billing.rules.RulesRegistry;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Roster;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Calculates a run and stores it as a draft, which has the id of its job. */
@Component
class DraftJob implements JobHandler<DraftJob.Input> {
    record Input(
            RunKind kind,
            PeriodRange range,
            SharingMethod method,
            Terms terms,
            @Nullable String corrects) {}

    private final InputSource source;
    private final Calculator calculator;
    private final RulesRegistry registry;
    private final Replacements replacements;
    private final Runs runs;
    private final Bills bills;
    private final Ledger ledger;
    private final MeteringClient metering;
    private final Clock clock;

    DraftJob(
            InputSource source,
            Calculator calculator,
            RulesRegistry registry,
            Replacements replacements,
            Runs runs,
            Bills bills,
            Ledger ledger,
            MeteringClient metering,
            Clock clock) {
        this.ledger = ledger;
        this.source = source;
        this.calculator = calculator;
        this.registry = registry;
        this.replacements = replacements;
        this.runs = runs;
        this.bills = bills;
        this.metering = metering;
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
        List<BillingRun> replaced =
                input.kind() == RunKind.ORIGINAL ? List.of() : replacements.within(community, input.range());
        List<String> replacedIds = replaced.stream().map(BillingRun::id).toList();
        // A true-up is a new run, and so the way to bring issued time under newer rules.
        BillingRules rules = switch (input.kind()) {
            case ORIGINAL, TRUE_UP -> registry.newest();
            case CORRECTION, CANCELLATION -> runs.rules(community, replacedIds.get(replacedIds.size() - 1));
        };
        Inputs inputs = source.current(community, input.range(), input.method());
        Findings findings = new Findings();
        Settlement.Outcome due = input.kind() == RunKind.CANCELLATION
                ? Settlement.Outcome.NOTHING
                : calculator
                        .of(rules, community, inputs, input.method(), input.terms())
                        .settle(findings, job::progress);
        findings.requireComplete();
        if (due.statements().isEmpty() && replaced.isEmpty()) {
            throw new ProblemException(
                    ProblemCode.NOTHING_TO_BILL,
                    Message.of("runs.nothing-to-bill")
                            .with("from", input.range().start())
                            .with("to", input.range().end()));
        }
        SortedMap<String, Statement> statements = replaced.isEmpty()
                ? due.statements()
                : Statement.differences(due.statements(), bills.statements(community, replacedIds));
        List<Message> warnings = Stream.concat(findings.warnings().stream(), due.notes().stream())
                .toList();
        BillingRun draft = new BillingRun(
                job.id(),
                BillingRun.State.DRAFT,
                input.kind(),
                input.range().start(),
                input.range().end(),
                input.method(),
                input.terms(),
                input.corrects(),
                replacedIds,
                Money.sum(statements.values().stream().map(Statement::total)).rounded(community.currency()),
                new Money(due.unroundedTotal()
                        .minus(Money.sum(replaced.stream().map(BillingRun::unroundedTotal)))
                        .amount()
                        .stripTrailingZeros()),
                Money.sum(statements.values().stream().map(Statement::totalWithoutSharing))
                        .rounded(community.currency()),
                Revenue.sum(Stream.concat(
                        due.revenue().stream(),
                        replaced.stream().flatMap(run -> run.revenue().stream()).map(Revenue::negated))),
                Wording.ENGLISH.of(warnings),
                warnings,
                clock.instant(),
                null);
        // An erasure waits for this, and so finds the names that are about to be stored.
        ledger.lock(community);
        runs.add(community, draft, rules, input.kind() == RunKind.CANCELLATION ? null : inputs);
        bills.store(community, draft.id(), statements, addressees(community, inputs));
        return draft;
    }

    private Function<String, Bills.Addressee> addressees(Community community, Inputs inputs) {
        Map<String, String> names = metering.memberNames(community);
        Map<String, List<Validity>> held = inputs.roster().meters().stream()
                .flatMap(meter -> meter.holdings().stream())
                .collect(groupingBy(
                        Roster.Holding::memberId, Collectors.mapping(Roster.Holding::validity, Collectors.toList())));
        return member -> {
            List<Validity> times = held.getOrDefault(member, List.of());
            return new Bills.Addressee(
                    names.getOrDefault(member, member),
                    times.stream()
                            .map(Validity::from)
                            .filter(Objects::nonNull)
                            .min(Comparator.naturalOrder())
                            .orElse(inputs.range().start()),
                    times.stream()
                            .map(Validity::to)
                            .filter(Objects::nonNull)
                            .max(Comparator.naturalOrder())
                            .orElse(inputs.range().end()));
        };
    }
}
