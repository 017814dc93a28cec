package org.commonwatt.metering.members;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.prices.TariffBook;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.kernel.Validity;
import org.commonwatt.platform.Moment;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.db.Key;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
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
    record MemberInput(
            @NotBlank @Size(max = 200) String name,
            @Nullable Moment from,
            @Nullable Moment to,

            @Schema(description = "Their tariff until the first of `tariffChanges`.", defaultValue = TariffBook.DEFAULT)
            @ValidId
            @Nullable
            String tariffId,

            @Size(max = 1000) @Nullable List<@NotNull @Valid TariffChangeInput> tariffChanges) {}

    record TariffChangeInput(
            @NotNull Moment from, @NotNull @ValidId String tariffId) {}

    private final Membership membership;
    private final MemberRepository members;

    MemberController(Membership membership, MemberRepository members) {
        this.membership = membership;
        this.members = members;
    }

    @Operation(
            summary = "Create or replace a member",
            description = "They belong from `from` until just before `to`; either may be left open.")
    @Access(Role.OPERATOR)
    @ProblemCodes(ProblemCode.COMMUNITY_CHANGED)
    @PutMapping("/{member}")
    ResponseEntity<Member> putMember(
            Community community, @PathVariable String member, @Valid @RequestBody MemberInput input) {
        Validity validity = Moment.validity(input.from(), input.to(), community.calendar());
        List<TariffChange> changes = requireNonNullElse(input.tariffChanges(), List.<TariffChangeInput>of()).stream()
                .map(change -> new TariffChange(change.from().in(community.calendar()), change.tariffId()))
                .sorted(comparing(TariffChange::from))
                .toList();
        if (changes.stream().map(TariffChange::from).distinct().count() < changes.size()) {
            throw ProblemException.invalidField("tariffChanges", "two have the same from");
        }
        return membership
                .put(
                        community,
                        new Member(member, input.name(), validity.from(), validity.to(), input.tariffId(), changes))
                .toResponse();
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
