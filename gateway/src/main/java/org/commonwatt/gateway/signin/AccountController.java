package org.commonwatt.gateway.signin;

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
    private final Accounts accounts;
    private final AccountDesk desk;

    AccountController(Accounts accounts, AccountDesk desk) {
        this.accounts = accounts;
        this.desk = desk;
    }

    @Operation(
            summary = "Let a person sign in",
            description =
                    "The login matches in any letter case. Another role, member or subject makes a new account of it, with no password. Make a password link next, unless they use the identity provider.")
    @ProblemCodes({ProblemCode.MEMBER_NOT_FOUND, ProblemCode.ID_TAKEN})
    @PutMapping("/{login}")
    ResponseEntity<Account> putAccount(
            Author author, Community community, @PathVariable String login, @Valid @RequestBody AccountInput input) {
        return desk.put(author, community, login, input).toResponse();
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
        return desk.createPasswordLink(author, community, login);
    }

    @Operation(summary = "Remove an account", description = "Its sessions end at once.")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @DeleteMapping("/{login}")
    void deleteAccount(Author author, Community community, @PathVariable String login) {
        desk.delete(author, community, login);
    }
}
