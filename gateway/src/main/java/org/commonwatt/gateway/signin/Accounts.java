package org.commonwatt.gateway.signin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.contracts.messages.Message;
import org.commonwatt.contracts.problems.ProblemCode;
import org.commonwatt.contracts.problems.ProblemException;
import org.commonwatt.platform.Stored;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.db.Sql;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Accounts, their passwords, and the links by which those are set. */
@Component
@Transactional
public class Accounts {
    private static final Duration INVITATION_LIFE = Duration.ofDays(7);
    private static final Duration RESET_LIFE = Duration.ofDays(1);
    private static final String COLUMNS = "login, role, member_id, subject, password_hash IS NOT NULL AS has_password";

    record PasswordLink(
            @Schema(description = "From the gateway's root. It works once, and replaces any link before it.")
            String path,

            Instant expiresAt) {}

    private final JdbcClient jdbc;
    private final Locks locks;
    private final Clock clock;
    private final PasswordEncoder hashes;

    Accounts(JdbcClient jdbc, Locks locks, Clock clock, PasswordEncoder hashes) {
        this.jdbc = jdbc;
        this.locks = locks;
        this.clock = clock;
        this.hashes = hashes;
    }

    static String key(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }

    Stored<Account> put(
            Community community, String login, Role role, @Nullable String memberId, @Nullable String subject) {
        locks.exclusive("accounts", "");
        if (jdbc.sql(
                        "SELECT EXISTS (SELECT FROM account WHERE CASE WHEN login = ? THEN community_id <> ? ELSE subject = ? END)")
                .params(Arrays.asList(key(login), community.id(), subject))
                .query(Boolean.class)
                .single()) {
            throw new ProblemException(ProblemCode.ID_TAKEN, Message.of("gateway.login-taken"));
        }
        Optional<Account> known = find(community, login);
        // A login that passes to another household, role or subject is another person's.
        if (known.filter(account -> account.role() != role
                        || !Objects.equals(account.memberId(), memberId)
                        || (account.subject() != null && !account.subject().equals(subject)))
                .isPresent()) {
            delete(community, login);
        }
        return new Stored<>(
                jdbc.sql("INSERT INTO account (login, community_id, role, member_id, subject) VALUES (?, ?, ?, ?, ?)"
                                + " ON CONFLICT (login) DO UPDATE SET role = excluded.role, member_id = excluded.member_id, subject = excluded.subject RETURNING "
                                + COLUMNS)
                        .params(Arrays.asList(key(login), community.id(), role.name(), memberId, subject))
                        .query(Account.class)
                        .single(),
                known.isEmpty());
    }

    List<Account> list(Community community, Paging paging) {
        return jdbc.sql("SELECT " + COLUMNS
                        + " FROM account WHERE community_id = ? AND login > ? ORDER BY login LIMIT ?")
                .params(community.id(), paging.afterId(), paging.fetch())
                .query(Account.class)
                .list();
    }

    /** Returns the account, if there was one. */
    Optional<Account> delete(Community community, String login) {
        return jdbc.sql("DELETE FROM account WHERE community_id = ? AND login = ? RETURNING " + COLUMNS)
                .params(community.id(), key(login))
                .query(Account.class)
                .optional();
    }

    /** Their sessions end with them. */
    public void deleteAllOf(Community community, String memberId) {
        jdbc.sql("DELETE FROM account WHERE community_id = ? AND member_id = ?")
                .params(community.id(), memberId)
                .update();
    }

    PasswordLink link(Account account) {
        String secret = Secrets.random();
        Instant expiry = clock.instant().plus(account.hasPassword() ? RESET_LIFE : INVITATION_LIFE);
        jdbc.sql("UPDATE account SET link_sha256 = ?, link_expires_at = ? WHERE login = ?")
                .params(Secrets.sha256(secret), Sql.timestamp(expiry), account.login())
                .update();
        return new PasswordLink("/#/password/" + secret, expiry);
    }

    /** Returns the login. All its sessions end. */
    String setPassword(String linkSecret, String password) {
        String login = jdbc.sql(
                        "UPDATE account SET link_sha256 = NULL WHERE link_sha256 = ? AND link_expires_at > ? RETURNING login")
                .params(Secrets.sha256(linkSecret), Sql.timestamp(clock.instant()))
                .query(String.class)
                .optional()
                .orElseThrow(() -> new ProblemException(ProblemCode.LINK_EXPIRED, Message.of("gateway.link-expired")));
        jdbc.sql("UPDATE account SET password_hash = ? WHERE login = ?")
                .params(hash(password), login)
                .update();
        jdbc.sql("DELETE FROM session WHERE login = ?").param(login).update();
        return login;
    }

    /** It takes as long for a login that does not exist, and holds no connection meanwhile. */
    @Transactional(propagation = Propagation.NEVER)
    boolean accepts(String login, String password) {
        Optional<String> stored = jdbc.sql(
                        "SELECT password_hash FROM account WHERE login = ? AND password_hash IS NOT NULL")
                .param(key(login))
                .query(String.class)
                .optional();
        if (stored.isEmpty()) {
            String unused = hash(password);
        }
        return stored.filter(hash -> hashes.matches(normalised(password), hash)).isPresent();
    }

    /** The account with that subject; or else one with no subject whose login is the verified address. */
    Optional<String> loginOf(Identity person) {
        return jdbc.sql(
                        "SELECT login FROM account WHERE subject = ? OR (subject IS NULL AND login = ?) ORDER BY subject LIMIT 1")
                .params(person.subject(), key(requireNonNullElse(person.verifiedEmail(), "")))
                .query(String.class)
                .optional();
    }

    Optional<Account> find(Community community, String login) {
        return jdbc.sql("SELECT " + COLUMNS + " FROM account WHERE community_id = ? AND login = ?")
                .params(community.id(), key(login))
                .query(Account.class)
                .optional();
    }

    private String hash(String password) {
        return requireNonNull(hashes.encode(normalised(password)));
    }

    /** Keyboards differ in how they send accents. */
    private static String normalised(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }
}
