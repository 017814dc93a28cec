package org.commonwatt.gateway.signin;

import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import org.commonwatt.contracts.ValidId;
import org.commonwatt.platform.security.Role;
import org.jspecify.annotations.Nullable;

/** Says who the person behind a login is. */
record AccountInput(
        @Schema(
                description = "What the person may do. Each route lists the roles that may call it.",
                type = "string",
                allowableValues = {"operator", "member", "dso"})
        @NotNull
        Role role,

        @Schema(description = "The person's household. Required for the role `member`, and not allowed for others.")
        @ValidId
        @Nullable
        String memberId,

        @Schema(
                description =
                        "Their `sub` at the identity provider. Without it, the provider must have verified the login as their e-mail address.")
        @Size(min = 1, max = 255)
        @Nullable
        String subject) {}
