package org.commonwatt.gateway.signin;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Set;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Routes;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.problems.ProblemCodes;
import org.commonwatt.platform.security.Access;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.web.Page;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@Tag(name = "Accounts")
@Access(Role.OPERATOR)
@RestController
@RequestMapping(Routes.COMMUNITY + "/accounts")
class AccountController {
    record AccountInput(
            @Schema(
                    type = "string",
                    allowableValues = {"operator", "member", "dso"})
            @NotNull
            Role role,

            @Schema(description = "For a member, and only for one.") @ValidId @Nullable
            String memberId,

            @Schema(
                    description =
                            "Their `sub` at the identity provider. Without it, the provider must have verified the login as their e-mail address.")
            @Size(min = 1, max = 255)
            @Nullable
            String subject) {}

    private final Accounts accounts;
    private final MeteringClient metering;

    AccountController(Accounts accounts, MeteringClient metering) {
        this.accounts = accounts;
        this.metering = metering;
    }

    @Operation(
            summary = "Let a person sign in",
            description =
                    "The login matches in any letter case. Another role, member or subject makes a new account of it, with no password. Make a password link next, unless they use the identity provider.")
    @ProblemCodes({ProblemCode.MEMBER_NOT_FOUND, ProblemCode.ID_TAKEN})
    @PutMapping("/{login}")
    ResponseEntity<Account> putAccount(
            Author author, Community community, @PathVariable String login, @Valid @RequestBody AccountInput input) {
        if (!Set.of(Role.OPERATOR, Role.MEMBER, Role.DSO).contains(input.role())) {
            throw ProblemException.invalidField("role", "must be one of operator, member, dso");
        }
        if ((input.role() == Role.MEMBER) == (input.memberId() == null)) {
            throw ProblemException.invalidField(
                    "memberId", "is required for the role member, and not allowed for others");
        }
        if (input.memberId() != null) {
            metering.requireMember(community, input.memberId());
        }
        Stored<Account> stored = accounts.put(community, login, input.role(), input.memberId(), input.subject());
        audit(author, stored.value());
        return stored.toResponse();
    }

    @Operation(summary = "List the accounts")
    @GetMapping
    Page<Account> listAccounts(Community community, @Valid @ParameterObject Paging paging) {
        return paging.page(accounts.list(community, paging), Account::login);
    }

    @Operation(
            summary = "Make an invitation, or a link to reset a password",
            description = "Hand it to the person yourself. An invitation lasts a week, and a reset a day.")
    @ResponseStatus(HttpStatus.CREATED)
    @ProblemCodes(ProblemCode.ACCOUNT_NOT_FOUND)
    @PostMapping("/{login}/password-links")
    Accounts.PasswordLink createPasswordLink(Author author, Community community, @PathVariable String login) {
        Account account = accounts.find(community, login)
                .orElseThrow(() -> ProblemException.notFound(ProblemCode.ACCOUNT_NOT_FOUND, login));
        audit(author, account);
        return accounts.link(account);
    }

    @Operation(summary = "Remove an account", description = "Its sessions end at once.")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @DeleteMapping("/{login}")
    void deleteAccount(Author author, Community community, @PathVariable String login) {
        accounts.delete(community, login).ifPresent(account -> audit(author, account));
    }

    private static void audit(Author author, Account account) {
        author.concerning(Names.of(account.role()) + "/" + requireNonNullElse(account.memberId(), account.login()));
    }
}
