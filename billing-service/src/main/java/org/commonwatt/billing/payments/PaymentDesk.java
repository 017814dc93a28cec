package org.commonwatt.billing.payments;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.springframework.stereotype.Component;

/** Books payments: one that has been made, or all those of a new order to the bank. Repeating either changes nothing. */
@Component
class PaymentDesk {
    private static final double MAX_AMOUNT = 1e9;
    private static final int FIRST_YEAR = 2000;
    private static final int LAST_YEAR = 2099;

    private final Changes changes;
    private final MeteringClient metering;
    private final Payments payments;
    private final PaymentOrders orders;

    PaymentDesk(Changes changes, MeteringClient metering, Payments payments, PaymentOrders orders) {
        this.changes = changes;
        this.metering = metering;
        this.payments = payments;
        this.orders = orders;
    }

    Stored<Payment> recordPayment(Author author, Community community, String memberId, String id, PaymentInput input) {
        return changes.make(author, community, () -> {
            metering.requireMember(community, memberId);
            return payments.put(
                    community,
                    new Payment(
                            id,
                            memberId,
                            checked(input.amount(), community),
                            checked(input.date()),
                            input.reference()));
        });
    }

    Stored<PaymentOrder> placeOrder(Author author, Community community, String id, PaymentOrderInput input) {
        return changes.make(
                author,
                community,
                () -> orders.put(community, id, input.type(), checked(input.date()), metering.memberNames(community)));
    }

    /** With exactly the decimals of the community's currency. */
    private static Money checked(Money money, Community community) {
        BigDecimal amount = money.amount();
        int decimals = community.currency().getDefaultFractionDigits();
        if (amount.signum() == 0
                || Math.abs(amount.doubleValue()) > MAX_AMOUNT
                || amount.stripTrailingZeros().scale() > decimals) {
            throw ProblemException.invalidField(
                    "amount", Message.of("payments.amount-invalid").with("decimals", decimals));
        }
        return money.rounded(community.currency());
    }

    private static LocalDate checked(LocalDate date) {
        if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
            throw ProblemException.invalidField(
                    "date",
                    Message.of("payments.date-out-of-range")
                            .with("first", FIRST_YEAR)
                            .with("last", LAST_YEAR));
        }
        return date;
    }
}
