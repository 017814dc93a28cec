package org.commonwatt.gateway.erasure;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Members and meters")
@RestController
class ErasureController {
    private final MemberErasure erasure;

    ErasureController(MemberErasure erasure) {
        this.erasure = erasure;
    }

    @Operation(
            summary = "Erase a former member's personal details",
            description =
                    "Their name, address, bank details, payment references and accounts go for good, and their tokens are revoked. Their id, readings, bills' figures and ledger entries stay. If it is interrupted, send it again.")
    @ProblemCodes({ProblemCode.MEMBER_NOT_FOUND, ProblemCode.STILL_A_MEMBER, ProblemCode.BALANCE_OUTSTANDING})
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @PostMapping(Routes.COMMUNITY + "/members/{member}/erasure")
    void eraseMember(Author author, Community community, @PathVariable String member) {
        erasure.erase(author, community, member);
    }
}
