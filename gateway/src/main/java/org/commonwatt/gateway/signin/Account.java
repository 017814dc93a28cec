package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.media.Schema;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;

/** A person who can sign in. */
record Account(
        String login,
        Role role,
        @Nullable String memberId,

        @Schema(description = "Their `sub` at the identity provider.") @Nullable
        String subject,

        boolean hasPassword) {}
