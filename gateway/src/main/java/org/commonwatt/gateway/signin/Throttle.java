package org.commonwatt.gateway.signin;

import java.time.Clock;
import java.time.Duration;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.security.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Limits the guesses at one login, across all replicas. An attempt counts before it is checked, so sending many at once gains nothing. */
@Component
class Throttle {
    private static final int MAX_ATTEMPTS = 5;
    private static final Duration WINDOW = Duration.ofMinutes(15);

    private final JdbcClient jdbc;
    private final Clock clock;

    Throttle(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void attempt(String login) {
        jdbc.sql("DELETE FROM sign_in_attempt WHERE first_at < ?")
                .param(Sql.timestamp(clock.instant().minus(WINDOW)))
                .update();
        int attempts = jdbc.sql(
                        "INSERT INTO sign_in_attempt AS known (login_sha256, attempts, first_at) VALUES (?, 1, ?) ON CONFLICT (login_sha256) DO UPDATE SET attempts = known.attempts + 1 RETURNING attempts")
                .params(Secrets.sha256(Accounts.key(login)), Sql.timestamp(clock.instant()))
                .query(Integer.class)
                .single();
        if (attempts > MAX_ATTEMPTS) {
            throw new ProblemException(
                    ProblemCode.TOO_MANY_ATTEMPTS,
                    Message.of("gateway.too-many-attempts").with("minutes", WINDOW.toMinutes()));
        }
    }

    void forgive(String login) {
        jdbc.sql("DELETE FROM sign_in_attempt WHERE login_sha256 = ?")
                .param(Secrets.sha256(Accounts.key(login)))
                .update();
    }
}
