package org.commonwatt.billing.parties;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Billing")
@RestController
@RequestMapping(Routes.COMMUNITY)
class PartyController {
    private final Parties parties;
    private final PartyEditor editor;
    private final MeteringClient metering;

    PartyController(Parties parties, PartyEditor editor, MeteringClient metering) {
        this.parties = parties;
        this.editor = editor;
        this.metering = metering;
    }

    @Operation(summary = "Set who sends the bills, and on what conditions")
    @Access(Role.OPERATOR)
    @PutMapping("/billing-settings")
    BillingSettings putBillingSettings(
            Author author, Community community, @Valid @RequestBody BillingSettings settings) {
        return editor.putSettings(author, community, settings);
    }

    @Operation(summary = "Read the billing settings")
    @Access(Role.OPERATOR)
    @GetMapping("/billing-settings")
    BillingSettings getBillingSettings(Community community) {
        return parties.settings(community);
    }

    @Operation(summary = "Set a member's address and bank account")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @PutMapping("/members/{member}/billing-details")
    BillingDetails putBillingDetails(
            Author author,
            Community community,
            @PathVariable String member,
            @Valid @RequestBody BillingDetails details) {
        return editor.putDetails(author, community, member, details);
    }

    @Operation(summary = "Read a member's address and bank account")
    @Access({Role.OPERATOR, Role.MEMBER})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping("/members/{member}/billing-details")
    BillingDetails getBillingDetails(Community community, @PathVariable String member) {
        metering.requireMember(community, member);
        return parties.details(community, member);
    }
}
