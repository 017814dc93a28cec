package org.commonwatt.billing.core.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.billing.core.sharing.Closing;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.billing.core.sharing.Share;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Rates;
import org.commonwatt.kernel.Side;

/** One member's part of a run. Amounts are exact. */
final class Account {
    /** The calendar's facts about a period. */
    record Day(YearMonth month, int periods) {
        static Day of(PeriodCalendar calendar, Instant start) {
            LocalDate day = calendar.dayOf(start);
            return new Day(YearMonth.from(day), calendar.day(day).count());
        }
    }

    private record DailyCharge(LineKind kind, BigDecimal perDay, BigDecimal vatRate, int periodsInDay) {}

    private final SupplierAccount supplier = new SupplierAccount();
    private final SupplierAccount alone = new SupplierAccount();
    private final Accrual community = new Accrual();
    private final Map<DailyCharge, Long> dailyCharges = new HashMap<>();
    private long memberPeriods;
    private long imported;

    /** Some periods of one meter under the same fees. {@code bought} is from the community, in milliwatt-hours; the lines are with the supplier, at its prices. */
    record Usage(long periods, long bought, Line imported, Line exported, Line importedAlone, Line exportedAlone) {}

    void add(Rates rates, Day day, Usage usage) {
        Charges charges = rates.charges();
        supplier.add(rates, day.month(), usage.imported(), usage.exported());
        alone.add(rates, day.month(), usage.importedAlone(), usage.exportedAlone());
        community.addFee(LineKind.SHARED_ENERGY_FEE, charges.sharedEnergyFee(), usage.bought(), charges.vatRate());
        community.addFee(LineKind.AGGREGATOR_FEE, charges.aggregatorFee(), usage.bought(), charges.vatRate());
        accrue(
                new DailyCharge(
                        LineKind.STANDING_CHARGE, charges.standingCharge().amount(), charges.vatRate(), day.periods()),
                usage.periods());
        accrue(
                new DailyCharge(
                        LineKind.AGGREGATOR_DAILY_FEE,
                        charges.aggregatorDailyFee().amount(),
                        charges.vatRate(),
                        day.periods()),
                usage.periods());
        imported += usage.imported().milliwattHours() + usage.bought();
    }

    void wasMemberFor(long periods) {
        memberPeriods += periods;
    }

    void add(Share share, BigDecimal vatRate) {
        community.add(share.kind(), share.energy().milliwattHours(), share.amount(), vatRate);
    }

    /** A total of shares that bear no VAT, valued before its side gives it a sign. */
    void addShared(LineKind kind, Line total) {
        community.add(
                kind,
                new Line(
                        total.milliwattHours(),
                        kind.side() == Side.SELL ? total.amount().negated() : total.amount(),
                        null));
    }

    void add(Closing.Adjustment adjustment) {
        community.add(adjustment.kind(), new Line(0, adjustment.amount(), adjustment.basis()));
    }

    /** A day's charge is spread over that day's periods, however many it has. */
    void closePeriods() {
        dailyCharges.forEach((charge, periods) -> {
            Money amount = new Money(charge.perDay())
                    .times(BigDecimal.valueOf(periods))
                    .dividedBy(charge.periodsInDay());
            (charge.kind() == LineKind.STANDING_CHARGE ? List.of(supplier.lines(), alone.lines()) : List.of(community))
                    .forEach(lines -> lines.add(charge.kind(), 0, amount, charge.vatRate()));
        });
    }

    void closeMonths() {
        supplier.closeMonths();
        alone.closeMonths();
    }

    /** Whoever bills them. */
    Statement allLines() {
        return Accrual.sum(supplier.lines(), community);
    }

    Statement linesAlone() {
        return Accrual.sum(alone.lines());
    }

    Statement billedLines(Terms.BillingMode mode) {
        return mode == Terms.BillingMode.ALL_ENERGY ? allLines() : Accrual.sum(community);
    }

    Statement statement(Terms.BillingMode mode, Currency currency) {
        Money baseline = linesAlone().rounded(currency).total();
        return new Statement(
                billedLines(mode).rounded(currency).lines(),
                mode == Terms.BillingMode.ALL_ENERGY
                        ? baseline
                        : baseline.minus(
                                Accrual.sum(supplier.lines()).rounded(currency).total()));
    }

    long memberPeriods() {
        return memberPeriods;
    }

    long imported() {
        return imported;
    }

    private void accrue(DailyCharge charge, long periods) {
        if (charge.perDay().signum() != 0) {
            dailyCharges.merge(charge, periods, Long::sum);
        }
    }
}
