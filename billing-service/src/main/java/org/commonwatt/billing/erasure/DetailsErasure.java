package org.commonwatt.billing.erasure;

import java.time.Clock;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.billing.payments.Payments;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.audit.ChangeStamps;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Erases what billing knows of a former member, once their money is settled. Amounts stay. It is one step of an erasure
 * that the gateway was asked for, so the audit entry is the gateway's.
 */
@Component
class DetailsErasure {
    private final Ledger ledger;
    private final Bills bills;
    private final Parties parties;
    private final Payments payments;
    private final ChangeStamps stamps;
    private final Clock clock;

    DetailsErasure(Ledger ledger, Bills bills, Parties parties, Payments payments, ChangeStamps stamps, Clock clock) {
        this.stamps = stamps;
        this.ledger = ledger;
        this.bills = bills;
        this.parties = parties;
        this.payments = payments;
        this.clock = clock;
    }

    @Transactional
    void erase(Community community, String member) {
        ledger.lock(community);
        Money owed = ledger.owedBy(community, member);
        if (owed.amount().signum() != 0) {
            throw new ProblemException(
                    ProblemCode.BALANCE_OUTSTANDING,
                    Message.of("payments.balance-outstanding")
                            .with("member", member)
                            .with("balance", owed));
        }
        if (payments.anyFrom(community, member, community.calendar().dayOf(clock.instant()))) {
            throw new ProblemException(
                    ProblemCode.BALANCE_OUTSTANDING,
                    Message.of("payments.order-outstanding").with("member", member));
        }
        bills.erase(community, member);
        parties.erase(community, member);
        payments.erase(community, member);
        stamps.renew(community.id());
    }
}
