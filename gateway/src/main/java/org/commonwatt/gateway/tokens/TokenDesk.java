package org.commonwatt.gateway.tokens;

import java.util.function.Predicate;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.audit.Author;
import org.commonwatt.platform.audit.Changes;
import org.commonwatt.platform.clients.MeteringClient;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.springframework.stereotype.Component;

/** Makes and revokes tokens at a caller's request, as far as that caller may. */
@Component
class TokenDesk {
    private final Changes changes;
    private final Tokens tokens;
    private final MeteringClient metering;

    TokenDesk(Changes changes, Tokens tokens, MeteringClient metering) {
        this.changes = changes;
        this.tokens = tokens;
        this.metering = metering;
    }

    Tokens.NewToken create(Author author, Community community, TokenInput input) {
        return changes.make(author, community, () -> {
            check(author.caller(), input);
            if (input.memberId() != null) {
                metering.requireMember(community, input.memberId());
            }
            return input.role() == Role.ADMIN
                    ? tokens.createAdministrator()
                    : tokens.create(new Caller(input.role(), community.id(), input.memberId()));
        });
    }

    /** An administrator may also revoke an administrator's token here, since they can make one here. */
    void revoke(Author author, Community community, String id) {
        changes.run(
                author,
                community,
                () -> revoke(
                        id,
                        found -> community.id().equals(found.communityId())
                                || (found.role() == Role.ADMIN
                                        && author.caller().role() == Role.ADMIN)));
    }

    Tokens.NewToken createAdministrator(Author author) {
        return changes.make(author, Changes.NO_COMMUNITY, tokens::createAdministrator);
    }

    void revokeAdministrator(Author author, String id) {
        changes.run(author, Changes.NO_COMMUNITY, () -> revoke(id, found -> found.role() == Role.ADMIN));
    }

    private void revoke(String id, Predicate<Token> allowed) {
        if (!tokens.revoke(id, allowed)) {
            throw ProblemException.notFound(ProblemCode.TOKEN_NOT_FOUND, id);
        }
    }

    private static void check(Caller caller, TokenInput input) {
        Role role = input.role();
        if (role == Role.SERVICE) {
            throw ProblemException.invalidField("role", Message.of("gateway.not-a-token-role"));
        }
        if (role == Role.ADMIN && caller.role() != Role.ADMIN) {
            throw new ProblemException(ProblemCode.FORBIDDEN, Message.of("gateway.admin-token-forbidden"));
        }
        if (input.memberId() == null ? role == Role.MEMBER : role != Role.MEMBER && role != Role.DEVICE) {
            throw ProblemException.invalidField("memberId", Message.of("gateway.member-of-token"));
        }
    }
}
