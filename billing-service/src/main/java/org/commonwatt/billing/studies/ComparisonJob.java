package org.commonwatt.billing.studies;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.commonwatt.billing.core.settlement.Regime;
import org.commonwatt.billing.core.settlement.Revenue;
import org.commonwatt.billing.core.settlement.Settlement;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.settlement.Terms;
import org.commonwatt.billing.core.sharing.SharingMethod;
import org.commonwatt.billing.periods.Calculation;
import org.commonwatt.billing.periods.Findings;
import org.commonwatt.billing.periods.Trials;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodRange;
import org.commonwatt.kernel.Ratio;
import org.commonwatt.kernel.Side;
import org.commonwatt.platform.jobs.JobHandler;
import org.commonwatt.platform.jobs.RunningJob;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.databind.node.ObjectNode;

/** Settles the same readings under each scenario, as a billing run would. */
@Component
class ComparisonJob implements JobHandler<ComparisonJob.Input> {
    static final String ALONE = "alone";

    record Scenario(
            @Schema(description = "Names the scenario in the result. It must differ from the others, and from `alone`.")
            @NotNull
            @ValidId
            String name,

            @Schema(description = "How the members share energy and at which prices.") @NotNull
            SharingMethod method,

            @Schema(
                    description =
                            "The regime, the guarantee and so on. The mode must be `all-energy`. Without it each of the terms has its default.")
            @Nullable
            Terms terms,

            @Schema(description = "Puts everyone on this tariff. Without it each member keeps their own.")
            @ValidId
            @Nullable
            String tariffId,

            @Schema(
                    implementation = Object.class,
                    types = "object",
                    description =
                            "For the method `auction`: a `design` and a `strategy` as in `/market-settings`, under which the auctions are cleared anew. Without it the stored auctions are settled.")
            @Nullable
            ObjectNode market) {}

    record Input(PeriodRange range, List<Scenario> scenarios, String baseline) {}

    record Compared(
            String name,
            Gains gains,

            @Schema(
                    description =
                            "The sum of each member's distance from their Shapley value, over the sum of those values.")
            @Nullable
            Double shapleyDistance,

            List<Revenue> revenue,
            List<Gains.MemberGain> members,
            List<String> warnings,
            @Schema(description = Message.OF_WARNINGS) List<Message> warningMessages) {}

    record Comparison(Instant from, Instant to, String baseline, List<Compared> scenarios) {}

    private record Prices(
            @Nullable String tariffId, @Nullable Regime regime) {}

    private record Settled(Settlement.Outcome outcome, Map<String, Double> shapley, List<Message> warnings) {}

    private final Trials trials;

    ComparisonJob(Trials trials) {
        this.trials = trials;
    }

    @Override
    public String kind() {
        return "method-comparison";
    }

    @Override
    public Class<Input> inputType() {
        return Input.class;
    }

    @Override
    public Comparison run(RunningJob job, Input input) {
        Trials.Bench bench = trials.over(job.community(), input.range());
        Map<Prices, Map<String, Double>> shapley = new HashMap<>();
        Map<String, Settled> settled = new LinkedHashMap<>();
        for (Scenario scenario : input.scenarios()) {
            Terms terms = requireNonNullElse(scenario.terms(), Terms.DEFAULTS);
            Calculation calculation = bench.of(scenario.method(), terms, scenario.tariffId(), scenario.market());
            Findings findings = new Findings();
            DoubleConsumer progress = job.part(settled.size(), input.scenarios().size());
            Settlement.Outcome outcome = calculation.settle(findings, progress);
            findings.requireComplete();
            if (outcome.statements().isEmpty()) {
                throw new ProblemException(ProblemCode.NOTHING_TO_BILL, Message.of("comparisons.no-holder"));
            }
            settled.put(
                    scenario.name(),
                    new Settled(
                            outcome,
                            shapley.computeIfAbsent(
                                    new Prices(scenario.tariffId(), terms.regime()),
                                    prices -> shapley(bench, calculation, progress)),
                            Stream.concat(findings.warnings().stream(), outcome.notes().stream())
                                    .toList()));
        }
        return new Comparison(
                input.range().start(),
                input.range().end(),
                input.baseline(),
                settled.entrySet().stream()
                        .map(scenario -> compare(scenario.getKey(), scenario.getValue(), settled.get(input.baseline())))
                        .toList());
    }

    private static Map<String, Double> shapley(Trials.Bench bench, Calculation calculation, DoubleConsumer progress) {
        if (bench.members().size() > ShapleyValue.MAX_MEMBERS) {
            return Map.of();
        }
        ShapleyValue value = new ShapleyValue(bench.members());
        calculation.forEachPeriod(new Findings(), progress, value::add);
        return value.byMember();
    }

    private static Compared compare(String name, Settled scenario, @Nullable Settled baseline) {
        SortedMap<String, Statement> statements = scenario.outcome().statements();
        List<Gains.MemberGain> members = statements.entrySet().stream()
                .map(member -> {
                    Statement own = member.getValue();
                    Money otherwise = baseline == null
                            ? own.totalWithoutSharing()
                            : baseline.outcome()
                                    .statements()
                                    .getOrDefault(member.getKey(), Statement.EMPTY)
                                    .total();
                    return new Gains.MemberGain(
                            member.getKey(),
                            own.total(),
                            otherwise,
                            otherwise.minus(own.total()),
                            own.lines().keySet().stream().anyMatch(kind -> kind.side() == Side.SELL),
                            scenario.shapley().get(member.getKey()));
                })
                .toList();
        return new Compared(
                name,
                Gains.of(members),
                Ratio.of(
                        scenario.shapley().entrySet().stream()
                                .mapToDouble(fair -> Math.abs(statements
                                                .getOrDefault(fair.getKey(), Statement.EMPTY)
                                                .saving()
                                                .amount()
                                                .doubleValue()
                                        - fair.getValue()))
                                .sum(),
                        scenario.shapley().values().stream()
                                .mapToDouble(value -> value)
                                .sum()),
                scenario.outcome().revenue(),
                members,
                Wording.ENGLISH.of(scenario.warnings()),
                scenario.warnings());
    }
}
