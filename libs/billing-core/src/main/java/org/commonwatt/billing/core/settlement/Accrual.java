package org.commonwatt.billing.core.settlement;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Price;

/** Lines that are being added up, exactly. */
final class Accrual {
    private final Map<LineKind, Line> lines = new EnumMap<>(LineKind.class);

    void add(LineKind kind, Line line) {
        lines.merge(kind, line, Line::plus);
    }

    void add(LineKind kind, long milliwattHours, Money amount, BigDecimal vatRate) {
        add(kind, new Line(milliwattHours, amount, null));
        if (vatRate.signum() != 0 && kind.party().chargesVat()) {
            add(LineKind.VAT, new Line(0, amount.times(vatRate), null));
        }
    }

    /** Energy may be negative. A fee of nothing makes no line. */
    void addFee(LineKind kind, Price fee, long milliwattHours, BigDecimal vatRate) {
        if (milliwattHours != 0 && fee.perKwh().signum() != 0) {
            add(kind, milliwattHours, fee.timesMwh(milliwattHours), vatRate);
        }
    }

    /** As one exact statement, with no baseline. */
    static Statement sum(Accrual... parts) {
        return Stream.of(parts)
                .map(part -> new Statement(new TreeMap<>(part.lines), Money.ZERO))
                .reduce(Statement.EMPTY, Statement::plus);
    }
}
