package org.commonwatt.gateway.tokens;

import java.time.Instant;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;

/** A token as it is listed. Its secret is shown once, when it is made. */
public record Token(
        String id,
        Role role,
        @Nullable String communityId,
        @Nullable String memberId,
        Instant createdAt,
        @Nullable Instant revokedAt) {}
