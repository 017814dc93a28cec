package org.commonwatt.gateway.signin;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.commonwatt.contracts.Names;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Role;
import org.springframework.stereotype.Component;

/** Makes, changes and removes accounts at an operator's request, and hands out their password links. */
@Component
class AccountDesk {
    private static final Set<Role> ROLES_OF_PEOPLE = Set.of(Role.OPERATOR, Role.MEMBER, Role.DSO);

    private final Changes changes;
    private final Accounts accounts;
    private final MeteringClient metering;

    AccountDesk(Changes changes, Accounts accounts, MeteringClient metering) {
        this.changes = changes;
        this.accounts = accounts;
        this.metering = metering;
    }

    Stored<Account> put(Author author, Community community, String login, AccountInput input) {
        return changes.make(author, community, () -> {
            if (!ROLES_OF_PEOPLE.contains(input.role())) {
                throw ProblemException.invalidField("role", Message.of("gateway.not-an-account-role"));
            }
            if ((input.role() == Role.MEMBER) == (input.memberId() == null)) {
                throw ProblemException.invalidField("memberId", Message.of("gateway.member-of-account"));
            }
            if (input.memberId() != null) {
                metering.requireMember(community, input.memberId());
            }
            Stored<Account> stored = accounts.put(community, login, input.role(), input.memberId(), input.subject());
            noteHolder(author, stored.value());
            return stored;
        });
    }

    Accounts.PasswordLink createPasswordLink(Author author, Community community, String login) {
        return changes.make(author, community, () -> {
            Account account = accounts.find(community, login)
                    .orElseThrow(() -> ProblemException.notFound(ProblemCode.ACCOUNT_NOT_FOUND, login));
            noteHolder(author, account);
            return accounts.link(account);
        });
    }

    void delete(Author author, Community community, String login) {
        changes.run(
                author,
                community,
                () -> accounts.delete(community, login).ifPresent(account -> noteHolder(author, account)));
    }

    private static void noteHolder(Author author, Account account) {
        author.concerning(Names.of(account.role()) + "/" + requireNonNullElse(account.memberId(), account.login()));
    }
}
