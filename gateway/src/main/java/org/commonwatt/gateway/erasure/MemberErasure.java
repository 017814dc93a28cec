package org.commonwatt.gateway.erasure;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.gateway.signin.Accounts;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.audit.AuditTrail;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.ServiceClient;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Erases a former member's personal details from every service. It can be repeated if it was interrupted. */
@Component
class MemberErasure {
    private record Membership(@Nullable Instant to) {}

    private final Changes changes;
    private final ServiceClient services;
    private final Accounts accounts;
    private final Tokens tokens;
    private final AuditTrail trail;
    private final TransactionTemplate transactions;
    private final Clock clock;

    MemberErasure(
            Changes changes,
            ServiceClient services,
            Accounts accounts,
            Tokens tokens,
            AuditTrail trail,
            TransactionTemplate transactions,
            Clock clock) {
        this.changes = changes;
        this.services = services;
        this.accounts = accounts;
        this.tokens = tokens;
        this.trail = trail;
        this.transactions = transactions;
        this.clock = clock;
    }

    void erase(Author author, Community community, String member) {
        changes.run(author, community, () -> {
            requireLeft(community, member);
            // Billing first, since it alone may refuse, and again for a draft that has read the name meanwhile.
            for (Service service : List.of(Service.BILLING, Service.METERING, Service.BILLING)) {
                services.ask(service, Erasure.class, Routes.ERASURES, community.id(), new Erasure(member));
            }
            transactions.executeWithoutResult(transaction -> {
                tokens.revokeAllOf(community, member);
                accounts.deleteAllOf(community, member);
                trail.forget(community, member);
            });
        });
    }

    private void requireLeft(Community community, String member) {
        Instant left = services.get(
                        Service.METERING,
                        Membership.class,
                        Routes.COMMUNITY + "/members/{member}",
                        community.id(),
                        member)
                .to();
        if (left == null || left.isAfter(clock.instant())) {
            throw new ProblemException(
                    ProblemCode.STILL_A_MEMBER,
                    Message.of("gateway.still-a-member").with("member", member));
        }
    }
}
