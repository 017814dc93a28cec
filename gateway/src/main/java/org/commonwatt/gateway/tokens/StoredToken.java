package org.commonwatt.gateway.tokens;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import org.commonwatt.platform.security.Caller;
import org.commonwatt.platform.security.Role;
import org.commonwatt.platform.security.Secrets;
import org.jspecify.annotations.Nullable;

@Entity
@jakarta.persistence.Table(name = "token")
class StoredToken {
    @Id
    private String id;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String communityId;
    private @Nullable String memberId;
    private String sha256;
    private Instant createdAt;
    private @Nullable Instant revokedAt;

    protected StoredToken() {}

    StoredToken(String id, Caller caller, String secret, Instant createdAt) {
        this.id = id;
        role = caller.role();
        communityId = caller.communityId();
        memberId = caller.memberId();
        sha256 = Secrets.sha256(secret);
        this.createdAt = createdAt;
    }

    boolean matches(String secret) {
        return sha256.equals(Secrets.sha256(secret));
    }

    void revoke(Instant now) {
        revokedAt = requireNonNullElse(revokedAt, now);
    }

    Token toToken() {
        return new Token(id, role, communityId, memberId, createdAt, revokedAt);
    }
}
