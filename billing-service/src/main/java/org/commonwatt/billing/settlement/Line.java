package org.commonwatt.billing.settlement;

import java.math.BigDecimal;
import org.commonwatt.kernel.Money;
import org.jspecify.annotations.Nullable;

/**
 * The energy and money of one kind on a statement. In a difference, either may be negative.
 *
 * @param basis how it came about, where that depends on the run as a whole
 */
public record Line(
        long milliwattHours, Money amount, @Nullable String basis) {
    public BigDecimal kwh() {
        return BigDecimal.valueOf(milliwattHours, 6).stripTrailingZeros();
    }

    public Line plus(Line other) {
        return new Line(
                Math.addExact(milliwattHours, other.milliwattHours),
                amount.plus(other.amount),
                basis != null ? basis : other.basis);
    }

    boolean isNothing() {
        return milliwattHours == 0 && amount.isZero();
    }

    Line negated() {
        return new Line(-milliwattHours, amount.negated(), null);
    }
}
