package org.commonwatt.metering.members;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.data.domain.Limit;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Members and meters")
@RestController
@RequestMapping(Routes.COMMUNITY + "/members")
class MemberController {
    private final MemberChanges changes;
    private final MemberRepository members;

    MemberController(MemberChanges changes, MemberRepository members) {
        this.changes = changes;
        this.members = members;
    }

    @Operation(
            summary = "Create or replace a member",
            description = "They belong from `from` until just before `to`; either may be left open.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.COMMUNITY_CHANGED)
    @PutMapping("/{member}")
    ResponseEntity<Member> putMember(
            Author author, Community community, @PathVariable String member, @Valid @RequestBody MemberInput input) {
        return changes.putMember(author, community, member, input).toResponse();
    }

    @Operation(summary = "Read a member")
    @Access({Role.OPERATOR, Role.MEMBER, Role.SERVICE})
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @GetMapping("/{member}")
    Member getMember(Community community, @PathVariable String member) {
        return members.findById(new Key(community.id(), member))
                .map(StoredMember::toMember)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.MEMBER_NOT_FOUND, member));
    }

    @Operation(summary = "List the members")
    @Access(Role.OPERATOR)
    @GetMapping
    Page<Member> listMembers(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(
                members
                        .findByKeyCommunityIdAndKeyIdGreaterThanOrderByKeyId(
                                community.id(), paging.afterId(), Limit.of(paging.fetch()))
                        .stream()
                        .map(StoredMember::toMember)
                        .toList(),
                Member::id);
    }
}
