package org.commonwatt.billing.settlement;

import java.math.BigDecimal;
import org.commonwatt.kernel.Energy;
import org.commonwatt.kernel.Money;

/** The energy and money of one kind on a statement. In a difference, either may be negative. */
public record Line(long milliwattHours, Money amount) {
    static final Line NOTHING = new Line(0, Money.ZERO);

    public BigDecimal kwh() {
        BigDecimal size = new Energy(Math.abs(milliwattHours)).kwh().stripTrailingZeros();
        return milliwattHours < 0 ? size.negate() : size;
    }

    public Line plus(Line other) {
        return new Line(Math.addExact(milliwattHours, other.milliwattHours), amount.plus(other.amount));
    }

    Line negated() {
        return new Line(-milliwattHours, amount.negated());
    }
}
