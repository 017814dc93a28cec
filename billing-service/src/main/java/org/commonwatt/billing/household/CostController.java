package org.commonwatt.billing.household;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import org.commonwatt.billing.bills.Bill;
import org.commonwatt.billing.core.settlement.Statement;
import org.commonwatt.billing.core.sharing.Party;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Wording;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Side;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@Access({Role.OPERATOR, Role.MEMBER})
@RestController
class CostController {
    /** An estimate of a month's bill as far as it has gone. */
    record CostSoFar(
            Instant from,
            Instant to,
            String currency,
            Money total,
            Money totalWithoutSharing,
            Money saving,

            @Schema(description = "What the saving is measured against.")
            String baseline,

            @Schema(description = "The `baseline` as a message, to word it in another language.")
            Message baselineMessage,

            EnergyFlows community,

            @Schema(description = "Zero where members keep their supplier.")
            EnergyFlows supplier,

            List<Bill.BillLine> lines,

            @Schema(
                    description =
                            "Periods of the member's meters that have no reading or tariff yet, and are left out.")
            long missingPeriods,

            Instant calculatedAt) {}

    /** Energy from and to one side, and its balance before fees and VAT. */
    record EnergyFlows(Energy boughtKwh, Energy soldKwh, Money amount) {}

    private final RunningCosts costs;
    private final MeteringClient metering;

    CostController(RunningCosts costs, MeteringClient metering) {
        this.costs = costs;
        this.metering = metering;
    }

    @Operation(
            summary = "Read a member's cost so far this month",
            description = "By the method and terms of the latest issued run, or else by `auction`.")
    @ProblemCodes({
        ProblemCode.MEMBER_NOT_FOUND,
        ProblemCode.MESHED_NETWORK,
        ProblemCode.NOT_ON_NETWORK,
        ProblemCode.UNBALANCED
    })
    @GetMapping(Routes.COMMUNITY + "/members/{member}/cost-so-far")
    CostSoFar getCostSoFar(
            Community community,
            @PathVariable String member,
            @Parameter(
                            description = "A month, such as 2024-05. It is the present month unless given.",
                            schema = @Schema(type = "string"))
                    @RequestParam(required = false)
                    @Nullable
                    YearMonth month) {
        metering.requireMember(community, member);
        if (month != null && (month.getYear() < 2000 || month.getYear() > 2099)) {
            throw ProblemException.invalidField("month", Message.of("runs.month-out-of-range"));
        }
        RunningCosts.MonthSoFar all = costs.of(community, month);
        Statement statement = all.statements().getOrDefault(member, Statement.EMPTY);
        Currency currency = community.currency();
        return new CostSoFar(
                all.range().start(),
                all.range().end(),
                currency.getCurrencyCode(),
                statement.total().rounded(currency),
                statement.totalWithoutSharing().rounded(currency),
                statement.saving().rounded(currency),
                Wording.ENGLISH.of(all.terms().baseline()),
                all.terms().baseline(),
                flows(statement, false),
                flows(statement, true),
                Bill.BillLine.of(statement),
                all.missingPeriods().getOrDefault(member, 0L),
                all.calculatedAt());
    }

    private static EnergyFlows flows(Statement statement, boolean ofSupplier) {
        List<Bill.BillLine> lines = Bill.BillLine.of(statement).stream()
                .filter(line -> line.kind().side() != null && (line.kind().party() == Party.SUPPLIER) == ofSupplier)
                .toList();
        Function<Side, Energy> energy = side -> new Energy(lines.stream()
                .filter(line -> line.kind().side() == side)
                .mapToLong(line -> line.kwh().movePointRight(6).longValueExact())
                .sum());
        return new EnergyFlows(
                energy.apply(Side.BUY),
                energy.apply(Side.SELL),
                Money.sum(lines.stream().map(Bill.BillLine::amount)));
    }
}
