package org.commonwatt.billing.bills;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@RestController
class MemberBillController {
    private final Bills bills;
    private final MeteringClient metering;

    MemberBillController(Bills bills, MeteringClient metering) {
        this.bills = bills;
        this.metering = metering;
    }

    @Operation(
            summary = "List a member's issued bills",
            description = "In the order in which they were issued. Drafts are never shown.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/members/{member}/bills")
    Page<Bill> listMemberBills(
            Community community, @PathVariable String member, @Valid @ParameterObject Paging paging) {
        List<Bill> issued =
                bills.issuedTo(community, member, paging.after(Long::parseLong).orElse(0L), paging.fetch());
        if (issued.isEmpty()) {
            metering.requireMember(community, member);
        }
        return paging.page(issued, bill -> String.valueOf(bill.number()));
    }

    @Operation(summary = "Read a bill", description = "An operator may also see a draft.")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.BILL_NOT_FOUND)
    @GetMapping(Routes.COMMUNITY + "/members/{member}/bills/{bill}")
    Bill getBill(Caller caller, Community community, @PathVariable String member, @PathVariable String bill) {
        return bills.require(caller, community, member, bill);
    }
}
