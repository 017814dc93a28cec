package org.commonwatt.platform.security;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/** Whose secret a request came with: a token's or a person's, or with neither another service's. */
public record Bearer(
        Role role,
        @Nullable String communityId,
        @Nullable String memberId,
        @Nullable String tokenId,
        @Nullable String login) {
    /** Of the request that this thread is serving, on a guarded route. */
    public static Bearer current() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        if (authentication != null && authentication.getPrincipal() instanceof Bearer bearer) {
            return bearer;
        }
        throw new IllegalStateException("A guarded route was reached without a caller");
    }

    public Caller caller() {
        return new Caller(role, communityId, memberId);
    }
}
