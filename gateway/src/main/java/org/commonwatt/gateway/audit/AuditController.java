package org.commonwatt.gateway.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.AuditEntry;
import org.commonwatt.platform.audit.AuditTrail;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Audit trail")
@RestController
class AuditController {
    private final AuditTrail trail;

    AuditController(AuditTrail trail) {
        this.trail = trail;
    }

    @Operation(
            summary = "List who changed what",
            description =
                    "Newest first: every request other than a read that its caller was allowed to make, with its outcome.")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/audit-trail")
    Page<AuditEntry> listAuditEntries(Community community, @Valid @ParameterObject Paging paging) {
        return page(community.id(), paging);
    }

    @Operation(summary = "List who changed the administrators' tokens", description = "Newest first.")
    @Access({})
    @GetMapping("/api/v1/audit-trail")
    Page<AuditEntry> listAdminAuditEntries(@Valid @ParameterObject Paging paging) {
        return page("", paging);
    }

    private Page<AuditEntry> page(String communityId, Paging paging) {
        return paging.page(
                trail.before(communityId, paging.after(Long::parseLong).orElse(Long.MAX_VALUE), paging.fetch()),
                entry -> String.valueOf(entry.number()));
    }
}
