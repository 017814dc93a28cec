package org.commonwatt.billing.core.sharing;

import java.math.BigDecimal;
import java.util.Locale;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.messages.Value;
import org.commonwatt.kernel.Money;

/** A model's figure as a sentence shows it: to so many decimals, with halves away from zero. */
public final class Figure {

    private Figure() {}

    public static Value of(double figure, int decimals) {
        return parse(String.format(Locale.ROOT, "%." + decimals + "f", figure));
    }

    public static Value of(Money amount, int decimals) {
        return parse(String.format(Locale.ROOT, "%." + decimals + "f", amount.amount()));
    }

    /** Issued bills show a tiny negative figure as -0.00, and a decimal has no such sign. */
    private static Value parse(String digits) {
        BigDecimal rounded = new BigDecimal(digits);
        return rounded.signum() == 0 && digits.startsWith("-")
                ? new Value.Phrase(Message.of("bill.negative-zero").with("zero", rounded))
                : new Value.Decimal(rounded);
    }
}
