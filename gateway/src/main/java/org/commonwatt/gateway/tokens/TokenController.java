package org.commonwatt.gateway.tokens;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import java.util.function.Predicate;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Tokens")
@RestController
class TokenController {
    private static final String ADMINISTRATORS = "/api/v1/admin-tokens";

    record TokenInput(
            @Schema(
                    type = "string",
                    allowableValues = {"admin", "operator", "member", "dso", "device"})
            @NotNull
            Role role,

            @Schema(
                    description =
                            "Required for `member`. For `device`, it confines the device to that member's meters.")
            @ValidId
            @Nullable
            String memberId) {}

    private final Tokens tokens;
    private final MeteringClient metering;

    TokenController(Tokens tokens, MeteringClient metering) {
        this.tokens = tokens;
        this.metering = metering;
    }

    @Operation(
            summary = "Make a token",
            description = "Only an administrator can make an administrator's, which opens every community.")
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @PostMapping(Routes.COMMUNITY + "/tokens")
    Tokens.NewToken createToken(Caller caller, Community community, @Valid @RequestBody TokenInput input) {
        Role role = input.role();
        if (role == Role.SERVICE) {
            throw ProblemException.invalidField("role", "must be one of admin, operator, member, dso, device");
        }
        if (role == Role.ADMIN && caller.role() != Role.ADMIN) {
            throw new ProblemException(
                    ProblemCode.FORBIDDEN, "Only an administrator can make an administrator's token.");
        }
        if (input.memberId() == null ? role == Role.MEMBER : role != Role.MEMBER && role != Role.DEVICE) {
            throw ProblemException.invalidField(
                    "memberId", "is required for the role member, optional for device, and not allowed for others");
        }
        if (input.memberId() != null) {
            metering.requireMember(community, input.memberId());
        }
        return role == Role.ADMIN
                ? tokens.createAdministrator()
                : tokens.create(new Caller(role, community.id(), input.memberId()));
    }

    @Operation(summary = "List a community's tokens")
    @Access(Role.OPERATOR)
    @GetMapping(Routes.COMMUNITY + "/tokens")
    Page<Token> listTokens(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(tokens.list(community.id(), paging), Token::id);
    }

    @Operation(summary = "Revoke a token", description = "It stops working at once, at every service.")
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ProblemCodes(ProblemCode.TOKEN_NOT_FOUND)
    @DeleteMapping(Routes.COMMUNITY + "/tokens/{token}")
    void revokeToken(Caller caller, Community community, @PathVariable String token) {
        revoke(
                token,
                found -> community.id().equals(found.communityId())
                        || (found.role() == Role.ADMIN && caller.role() == Role.ADMIN));
    }

    @Operation(summary = "Make an administrator's token")
    @Access({})
    @ResponseStatus(HttpStatus.CREATED)
    @PostMapping(ADMINISTRATORS)
    Tokens.NewToken createAdminToken() {
        return tokens.createAdministrator();
    }

    @Operation(summary = "List the administrators' tokens")
    @Access({})
    @GetMapping(ADMINISTRATORS)
    Page<Token> listAdminTokens(@Valid @ParameterObject Paging paging) {
        return paging.page(tokens.list(null, paging), Token::id);
    }

    @Operation(summary = "Revoke an administrator's token")
    @Access({})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @ProblemCodes(ProblemCode.TOKEN_NOT_FOUND)
    @DeleteMapping(ADMINISTRATORS + "/{token}")
    void revokeAdminToken(@PathVariable String token) {
        revoke(token, found -> found.role() == Role.ADMIN);
    }

    private void revoke(String id, Predicate<Token> allowed) {
        if (!tokens.revoke(id, allowed)) {
            throw ProblemException.notFound(ProblemCode.TOKEN_NOT_FOUND, id);
        }
    }
}
