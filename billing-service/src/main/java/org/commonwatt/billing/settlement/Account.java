package org.commonwatt.billing.settlement;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonwatt.billing.sharing.Closing;
import org.commonwatt.billing.sharing.LineKind;
import org.commonwatt.billing.sharing.Position;
import org.commonwatt.billing.sharing.Share;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.PeriodCalendar;
import org.commonwatt.kernel.Rates;
import org.jspecify.annotations.Nullable;

/** One member's part of a run. Energy is added up for as long as the rates stay the same, and only then priced. */
final class Account {
    /** The calendar's facts about a period. */
    record Day(YearMonth month, int periods) {
        static Day of(PeriodCalendar calendar, Instant start) {
            LocalDate day = calendar.dayOf(start);
            return new Day(YearMonth.from(day), calendar.day(day).count());
        }
    }

    private record DailyCharge(LineKind kind, Money perDay, BigDecimal vatRate, int periodsInDay) {}

    private final SupplierAccount supplier = new SupplierAccount();
    private final SupplierAccount alone = new SupplierAccount();
    private final Accrual community = new Accrual();
    private final Map<DailyCharge, Long> dailyCharges = new HashMap<>();
    private @Nullable Stretch stretch;
    private long meterPeriods;
    private long imported;

    private static final class Stretch {
        private final Rates rates;
        private final Day day;
        private long periods;
        private long bought;
        private long supplied;
        private long exported;
        private long importedAlone;
        private long exportedAlone;

        Stretch(Rates rates, Day day) {
            this.rates = rates;
            this.day = day;
        }
    }

    /** {@code shift} is what the meter's import less export would have been higher alone. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut: equal copies would merely begin a new stretch.
    void add(Position position, Day day, long bought, long sold, long shift) {
        if (stretch == null || stretch.rates != position.tariff().rates() || stretch.day != day) {
            price();
            stretch = new Stretch(position.tariff().rates(), day);
        }
        long in = position.imported().milliwattHours();
        long out = position.exported().milliwattHours();
        stretch.periods++;
        stretch.bought += bought;
        stretch.supplied += in - bought;
        stretch.exported += out - sold;
        // A shift first cancels the opposite register.
        long cancelled = Math.min(Math.abs(shift), shift > 0 ? out : in);
        stretch.importedAlone += shift > 0 ? in + shift - cancelled : in - cancelled;
        stretch.exportedAlone += shift > 0 ? out - cancelled : out - shift - cancelled;
        meterPeriods++;
        imported += in;
    }

    void add(Share share, Position position) {
        community.add(
                share.kind(),
                share.energy().milliwattHours(),
                share.amount(),
                position.tariff().rates().charges().vatRate());
    }

    void add(Closing.Adjustment adjustment) {
        community.add(adjustment.kind(), new Line(0, adjustment.amount(), adjustment.basis()));
    }

    /** Prices all periods. A day's charge is spread over that day's periods, however many it has. */
    void closePeriods() {
        price();
        dailyCharges.forEach((charge, periods) -> {
            Money amount = charge.perDay().times(BigDecimal.valueOf(periods)).dividedBy(charge.periodsInDay());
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

    long meterPeriods() {
        return meterPeriods;
    }

    long imported() {
        return imported;
    }

    private void price() {
        if (stretch == null) {
            return;
        }
        Charges charges = stretch.rates.charges();
        supplier.add(stretch.rates, stretch.day.month(), stretch.supplied, stretch.exported);
        alone.add(stretch.rates, stretch.day.month(), stretch.importedAlone, stretch.exportedAlone);
        community.addFee(LineKind.SHARED_ENERGY_FEE, charges.sharedEnergyFee(), stretch.bought, charges.vatRate());
        community.addFee(LineKind.AGGREGATOR_FEE, charges.aggregatorFee(), stretch.bought, charges.vatRate());
        accrue(LineKind.STANDING_CHARGE, charges.standingCharge(), stretch);
        accrue(LineKind.AGGREGATOR_DAILY_FEE, charges.aggregatorDailyFee(), stretch);
        stretch = null;
    }

    private void accrue(LineKind kind, Money perDay, Stretch over) {
        if (!perDay.isZero()) {
            dailyCharges.merge(
                    new DailyCharge(kind, perDay, over.rates.charges().vatRate(), over.day.periods()),
                    over.periods,
                    Long::sum);
        }
    }
}
