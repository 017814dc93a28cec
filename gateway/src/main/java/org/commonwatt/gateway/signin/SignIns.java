package org.commonwatt.gateway.signin;

import java.util.Optional;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.springframework.stereotype.Component;

/** The ways in which a person proves who they are. Each opens a session and returns its secret. None is audited. */
@Component
class SignIns {
    private final Accounts accounts;
    private final Sessions sessions;
    private final Throttle throttle;

    SignIns(Accounts accounts, Sessions sessions, Throttle throttle) {
        this.accounts = accounts;
        this.sessions = sessions;
        this.throttle = throttle;
    }

    String withPassword(Credentials input) {
        throttle.attempt(input.login());
        if (!accounts.accepts(input.login(), input.password())) {
            throw new ProblemException(ProblemCode.UNAUTHENTICATED, Message.of("gateway.wrong-password"));
        }
        throttle.forgive(input.login());
        return sessions.open(Accounts.key(input.login()));
    }

    String withToken(TokenCredentials input) {
        return sessions.openWith(input.token())
                .orElseThrow(
                        () -> new ProblemException(ProblemCode.UNAUTHENTICATED, Message.of("gateway.token-refused")));
    }

    String withNewPassword(NewPassword input) {
        String login = accounts.setPassword(input.link(), input.password());
        throttle.forgive(login);
        return sessions.open(login);
    }

    /** Empty if the person whom the provider vouches for has no account. */
    Optional<String> withIdentity(Identity person) {
        return accounts.loginOf(person).map(sessions::open);
    }
}
