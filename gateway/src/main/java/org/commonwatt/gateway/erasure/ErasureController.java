package org.commonwatt.gateway.erasure;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.community.Erasure;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.gateway.signin.Accounts;
import org.commonwatt.gateway.tokens.Tokens;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Service;
import org.commonwatt.platform.audit.AuditTrail;
import org.commonwatt.platform.clients.ServiceClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Members and meters")
@RestController
class ErasureController {
    private record Membership(@Nullable Instant to) {}

    private final ServiceClient services;
    private final Accounts accounts;
    private final Tokens tokens;
    private final AuditTrail trail;
    private final TransactionTemplate transactions;
    private final Clock clock;

    ErasureController(
            ServiceClient services,
            Accounts accounts,
            Tokens tokens,
            AuditTrail trail,
            TransactionTemplate transactions,
            Clock clock) {
        this.services = services;
        this.accounts = accounts;
        this.tokens = tokens;
        this.trail = trail;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Operation(
            summary = "Erase a former member's personal details",
            description =
                    "Their name, address, bank details, payment references and accounts go for good, and their tokens are revoked. Their id, readings, bills' figures and ledger entries stay. If it is interrupted, send it again.")
    @ProblemCodes({ProblemCode.MEMBER_NOT_FOUND, ProblemCode.STILL_A_MEMBER, ProblemCode.BALANCE_OUTSTANDING})
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping(Routes.COMMUNITY + "/members/{member}/erasure")
    void eraseMember(Community community, @PathVariable String member) {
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
                    "Member '" + member + "' has not left; PUT them with a `to` that has passed.");
        }
        // Billing first, since it alone may refuse, and again for a draft that has read the name meanwhile.
        for (Service service : List.of(Service.BILLING, Service.METERING, Service.BILLING)) {
            services.ask(service, Erasure.class, Routes.ERASURES, community.id(), new Erasure(member));
        }
        transactions.executeWithoutResult(transaction -> {
            tokens.revokeAllOf(community, member);
            accounts.deleteAllOf(community, member);
            trail.forget(community, member);
        });
    }
}
