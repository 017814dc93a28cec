package org.commonwatt.billing.erasure;

import java.time.Clock;
import org.commonwatt.billing.bills.Bills;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.billing.parties.Parties;
import org.commonwatt.billing.payments.Payments;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.ChangeStamps;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Access(Role.SERVICE)
@RestController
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
    @PostMapping(Routes.ERASURES)
    Erasure erase(Community community, @RequestBody Erasure erasure) {
        String member = erasure.memberId();
        ledger.lock(community);
        Money owed = ledger.owedBy(community, member);
        if (owed.amount().signum() != 0) {
            throw new ProblemException(
                    ProblemCode.BALANCE_OUTSTANDING,
                    "Member '" + member + "' has a balance of " + owed + "; record its payment first.");
        }
        if (payments.anyFrom(community, member, community.calendar().dayOf(clock.instant()))) {
            throw new ProblemException(
                    ProblemCode.BALANCE_OUTSTANDING,
                    "A payment order has yet to move the money of member '" + member + "'; wait until after its date.");
        }
        bills.erase(community, member);
        parties.erase(community, member);
        payments.erase(community, member);
        stamps.renew(community.id());
        return erasure;
    }
}
