package org.commonwatt.gateway.tokens;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.commonwatt.contracts.community.Community;
import org.commonwatt.platform.db.Locks;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.security.Secrets;
import org.commonwatt.platform.web.Paging;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Makes and revokes tokens. Only their hashes are stored. */
@Component
@Transactional
public class Tokens {
    private static final Caller ADMINISTRATOR = new Caller(Role.ADMIN, null, null);
    private static final String CONFIGURED_ID = "configured-admin";

    /** A token with its secret. */
    public record NewToken(
            @JsonUnwrapped Token details,
            @Schema(description = "Shown only now.") String token) {}

    private final TokenRepository repository;
    private final Locks locks;
    private final Clock clock;

    Tokens(TokenRepository repository, Locks locks, Clock clock) {
        this.repository = repository;
        this.locks = locks;
        this.clock = clock;
    }

    public NewToken createAdministrator() {
        return create(ADMINISTRATOR);
    }

    /** Returns whether there was such a token that the caller may revoke. */
    public boolean revoke(String id, Predicate<Token> allowed) {
        Optional<StoredToken> token = repository.findById(id).filter(found -> allowed.test(found.toToken()));
        token.ifPresent(found -> found.revoke(clock.instant()));
        return token.isPresent();
    }

    public void revokeAllOf(Community community, String memberId) {
        repository
                .findByCommunityIdAndMemberId(community.id(), memberId)
                .forEach(token -> token.revoke(clock.instant()));
    }

    NewToken create(Caller caller) {
        String secret = "cw_" + Secrets.random();
        return new NewToken(
                repository
                        .save(new StoredToken(UUID.randomUUID().toString(), caller, secret, clock.instant()))
                        .toToken(),
                secret);
    }

    /** A community's tokens, or the administrators'. */
    List<Token> list(@Nullable String communityId, Paging paging) {
        return repository
                .findByCommunityIdAndIdGreaterThanOrderById(communityId, paging.afterId(), Limit.of(paging.fetch()))
                .stream()
                .map(StoredToken::toToken)
                .toList();
    }

    /** A new value replaces the one configured before. One that was revoked stays revoked. */
    void configureAdministrator(String secret) {
        locks.exclusive("first administrator", "");
        if (repository
                .findById(CONFIGURED_ID)
                .filter(token -> token.matches(secret))
                .isEmpty()) {
            repository.save(new StoredToken(CONFIGURED_ID, ADMINISTRATOR, secret, clock.instant()));
        }
    }

    Optional<NewToken> createAdministratorIfNone() {
        locks.exclusive("first administrator", "");
        return repository.existsByCommunityIdIsNullAndRevokedAtIsNull()
                ? Optional.empty()
                : Optional.of(createAdministrator());
    }
}
