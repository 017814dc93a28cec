package org.commonwatt.gateway.signin;

import java.time.Duration;
import java.util.Optional;
import org.commonwatt.platform.security.Bearer;
import org.commonwatt.platform.security.Bearers;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Secrets;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** A session's secret works as a token at every service, for as long as it and its account or token last. */
@Component
class Sessions {
    static final Duration LIFE = Duration.ofHours(12);

    private final JdbcClient jdbc;

    private final Bearers bearers;

    Sessions(JdbcClient jdbc, Bearers bearers) {
        this.bearers = bearers;
        this.jdbc = jdbc;
    }

    String open(String login) {
        String secret = Secrets.random();
        adopt(secret, login, LIFE);
        return secret;
    }

    /** Empty unless the token is a person's, and has not been revoked. */
    Optional<String> openWith(String token) {
        String secret = Secrets.random();
        int opened = jdbc.sql(
                        "INSERT INTO session (sha256, login, token_id, expires_at) SELECT ?, NULL, id, now() + ? * interval '1 second' FROM token WHERE sha256 = ? AND revoked_at IS NULL AND role <> 'DEVICE'")
                .params(Secrets.sha256(secret), LIFE.toSeconds(), Secrets.sha256(token.strip()))
                .update();
        return opened == 1 ? Optional.of(secret) : Optional.empty();
    }

    /** Makes a secret that came from elsewhere stand for an account. */
    void adopt(String secret, String login, Duration life) {
        jdbc.sql("DELETE FROM session WHERE expires_at < now()").update();
        jdbc.sql(
                        "INSERT INTO session (sha256, login, token_id, expires_at) VALUES (?, ?, NULL, now() + ? * interval '1 second') ON CONFLICT DO NOTHING")
                .params(Secrets.sha256(secret), login, life.toSeconds())
                .update();
    }

    Optional<Caller> callerOf(String secret) {
        return bearers.of(secret).map(Bearer::caller);
    }

    void close(String secret) {
        jdbc.sql("DELETE FROM session WHERE sha256 = ?")
                .param(Secrets.sha256(secret))
                .update();
    }
}
