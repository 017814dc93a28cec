package org.commonwatt.billing.core.settlement;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Currency;
import java.util.List;
import org.commonwatt.billing.core.sharing.LineKind;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.kernel.Money;
import org.commonwatt.kernel.Side;
import org.jspecify.annotations.Nullable;

/**
 * The energy and money of one kind on a statement. In a difference, either may be negative.
 *
 * @param basis how it came about, where that depends on the run as a whole
 * @param price its mean price before it was rounded; a sum or difference has none
 */
public record Line(
        long milliwattHours,
        Money amount,
        @Nullable Message basis,
        @Nullable BigDecimal price) {
    private static final MathContext PRICE_DIGITS = new MathContext(10);

    public Line(long milliwattHours, Money amount, @Nullable Message basis) {
        this(milliwattHours, amount, basis, null);
    }

    Line rounded(LineKind kind, Currency currency) {
        BigDecimal value = (kind.side() == Side.SELL ? amount.negated() : amount).amount();
        return new Line(
                milliwattHours,
                amount.rounded(currency),
                basis,
                milliwattHours == 0 ? null : value.divide(kwh(), PRICE_DIGITS).stripTrailingZeros());
    }

    /** This, which is due, less what was billed. */
    Line less(Line billed) {
        Message difference =
                Message.of("bill.basis.difference").with("due", amount).with("billed", billed.amount);
        return new Line(
                milliwattHours - billed.milliwattHours,
                amount.minus(billed.amount),
                basis == null ? difference : Message.sentences(List.of(difference, basis)));
    }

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
}
