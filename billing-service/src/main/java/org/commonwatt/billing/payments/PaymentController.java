package org.commonwatt.billing.payments;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.billing.ledger.Ledger;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.kernel.Money;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Payments")
@RestController
@RequestMapping(Routes.COMMUNITY + "/members/{member}")
class PaymentController {

    record Balance(
            String currency,

            @Schema(description = "Issued bills less payments. Positive is owed by the member.")
            Money balance) {}

    private final PaymentDesk desk;
    private final Payments payments;
    private final Ledger ledger;
    private final MeteringClient metering;

    PaymentController(PaymentDesk desk, Payments payments, Ledger ledger, MeteringClient metering) {
        this.desk = desk;
        this.payments = payments;
        this.ledger = ledger;
        this.metering = metering;
    }

    @Operation(summary = "Record a payment", description = "Sending it again changes nothing.")
    @Access(Role.OPERATOR)
    @ProblemCodes({ProblemCode.MEMBER_NOT_FOUND, ProblemCode.PAYMENT_DIFFERS})
    @PutMapping("/payments/{payment}")
    ResponseEntity<Payment> putPayment(
            Author author,
            Community community,
            @PathVariable String member,
            @PathVariable String payment,
            @Valid @RequestBody PaymentInput input) {
        return desk.recordPayment(author, community, member, payment, input).toResponse();
    }

    @Operation(summary = "List a member's payments")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping("/payments")
    Page<Payment> listPayments(
            Community community, @PathVariable String member, @Valid @ParameterObject Paging paging) {
        metering.requireMember(community, member);
        return paging.page(payments.of(community, member, paging.afterId(), paging.fetch()), Payment::id);
    }

    @Operation(summary = "Read what a member owes")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping("/balance")
    Balance getBalance(Community community, @PathVariable String member) {
        metering.requireMember(community, member);
        return new Balance(
                community.currency().getCurrencyCode(),
                ledger.owedBy(community, member).rounded(community.currency()));
    }
}
