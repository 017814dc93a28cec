package org.commonwatt.billing.core.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.SortedMap;
import java.util.TreeMap;
import org.commonwatt.billing.core.sharing.Figure;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Charges;
import org.commonwatt.kernel.ExportRule;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Rates;

/** What a member's supplier charges for some energy: the price, the fees on it and VAT. */
final class SupplierAccount {
    private final Accrual lines = new Accrual();
    private final SortedMap<YearMonth, NetBilledMonth> months = new TreeMap<>();

    private record NetBilledMonth(long imported, Money importValue, long exported, Money credited, BigDecimal share) {
        NetBilledMonth plus(NetBilledMonth later) {
            return new NetBilledMonth(
                    imported + later.imported,
                    importValue.plus(later.importValue),
                    exported + later.exported,
                    credited.plus(later.credited),
                    later.share);
        }

        /** Export earns the share of the mean energy price, but on no more energy than was imported (Herenčić, 2022, eq. 32). */
        Money due() {
            return imported == 0
                    ? Money.ZERO
                    : importValue
                            .times(share)
                            .times(BigDecimal.valueOf(Math.min(imported, exported)))
                            .dividedBy(imported);
        }

        Message basis(YearMonth month) {
            return Message.of("bill.basis.net-billed-month")
                    .with("month", month.toString())
                    .with("boughtKwh", Figure.of(imported / 1e6, 3))
                    .with("paid", Figure.of(importValue, 2))
                    .with("soldKwh", Figure.of(exported / 1e6, 3))
                    .with("due", Figure.of(due(), 2))
                    .with("credited", Figure.of(credited, 2));
        }
    }

    /** Both lines are valued at the supplier's prices, with no sign for their side. */
    void add(Rates rates, YearMonth month, Line imports, Line exports) {
        long imported = imports.milliwattHours();
        long exported = exports.milliwattHours();
        Charges charges = rates.charges();
        BigDecimal vat = charges.vatRate();
        boolean netted = rates.exportRule() == ExportRule.NET_METERING;
        if (imported > 0) {
            lines.add(LineKind.SUPPLIER_IMPORT, imported, imports.amount(), vat);
        }
        if (exported > 0) {
            lines.add(LineKind.SUPPLIER_EXPORT, exported, exports.amount().negated(), netted ? vat : BigDecimal.ZERO);
        }
        long delivered = rates.exportRule().feeBase(imported, exported);
        lines.addFee(LineKind.DISTRIBUTION_FEE, charges.distributionFee(), delivered, vat);
        lines.addFee(LineKind.TRANSMISSION_FEE, charges.transmissionFee(), delivered, vat);
        lines.addFee(LineKind.LEVY, charges.levy(), delivered, vat);
        if (rates.exportRule() == ExportRule.NET_BILLING) {
            months.merge(
                    month,
                    new NetBilledMonth(imported, imports.amount(), exported, exports.amount(), rates.netBillingShare()),
                    NetBilledMonth::plus);
        }
    }

    /** Once all energy is in. */
    void closeMonths() {
        if (!months.isEmpty()) {
            lines.add(
                    LineKind.NET_BILLING,
                    new Line(
                            0,
                            Money.sum(months.values().stream()
                                    .map(month -> month.credited().minus(month.due()))),
                            Message.sentences(months.entrySet().stream()
                                    .map(month -> month.getValue().basis(month.getKey()))
                                    .toList())));
        }
    }

    Accrual lines() {
        return lines;
    }
}
