package org.commonwatt.metering.communities;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import java.util.List;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.Communities;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Communities")
@RestController
class CommunityController {
    private final CommunityChanges changes;
    private final CommunityRegister register;
    private final Communities communities;

    CommunityController(CommunityChanges changes, CommunityRegister register, Communities communities) {
        this.changes = changes;
        this.register = register;
        this.communities = communities;
    }

    @Operation(
            summary = "Create or change a community",
            description = "Its zone, currency and period are fixed once it has a meter.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.COMMUNITY_IN_USE)
    @PutMapping(Routes.COMMUNITY)
    ResponseEntity<Community> putCommunity(
            Author author, @PathVariable String community, @Valid @RequestBody CommunityInput input) {
        return changes.put(author, community, input).toResponse();
    }

    @Operation(summary = "Read a community")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DSO, Role.DEVICE})
    @GetMapping(Routes.COMMUNITY)
    Community getCommunity(Community community) {
        return community;
    }

    @Operation(summary = "List the communities that the caller may see")
    @Access({Role.OPERATOR, Role.MEMBER, Role.DSO, Role.DEVICE})
    @GetMapping(Routes.COMMUNITIES)
    Page<Community> listCommunities(Caller caller, @Valid @ParameterObject Paging paging) {
        String own = caller.communityId();
        return paging.page(own == null ? register.list(paging) : List.of(communities.require(own)), Community::id);
    }

    @Access(Role.SERVICE)
    @GetMapping("/internal/communities")
    MeteringClient.Metered metered() {
        return new MeteringClient.Metered(register.metered());
    }
}
