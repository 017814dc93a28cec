package org.commonwatt.gateway.tokens;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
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

    private final Tokens tokens;
    private final TokenDesk desk;

    TokenController(Tokens tokens, TokenDesk desk) {
        this.tokens = tokens;
        this.desk = desk;
    }

    @Operation(
            summary = "Make a token",
            description = "Only an administrator can make an administrator's, which opens every community.")
    @Access(Role.OPERATOR)
    @ResponseStatus(HttpStatus.CREATED)
    @ProblemCodes(ProblemCode.MEMBER_NOT_FOUND)
    @PostMapping(Routes.COMMUNITY + "/tokens")
    Tokens.NewToken createToken(Author author, Community community, @Valid @RequestBody TokenInput input) {
        return desk.create(author, community, input);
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
    void revokeToken(Author author, Community community, @PathVariable String token) {
        desk.revoke(author, community, token);
    }

    @Operation(summary = "Make an administrator's token")
    @Access({})
    @ResponseStatus(HttpStatus.CREATED)
    @PostMapping(ADMINISTRATORS)
    Tokens.NewToken createAdminToken(Author author) {
        return desk.createAdministrator(author);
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
    void revokeAdminToken(Author author, @PathVariable String token) {
        desk.revokeAdministrator(author, token);
    }
}
